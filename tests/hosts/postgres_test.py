"""`rli load` and --postgres, on a cluster of the test's own."""
import os
import subprocess
import unittest

import town
from hosts import (RLI, Case, MISSPELT, POINTS, VALID, address, cluster, enter_cluster, pairs,
                   point, rli, validate, wait_until, write_csv)

DATABASE = ("--postgres", "dbname=postgres")


class Postgres(Case):
    def load(self, *arguments):
        run = rli("load", *DATABASE, *arguments)
        self.assertEqual(run.returncode, 0, run.stderr)
        return run

    def status(self, elements):
        return validate(*DATABASE, *pairs(elements))[0]["status"]

    def check_like_index(self, files, questions):
        self.load(*files)
        path = write_csv(self.folder / "questions.csv", questions)
        results = validate(*DATABASE, path)
        self.assertEqual(results, validate(*files, path))
        return results

    def test_answers_as_the_index_does(self):
        files = ["--addresses", write_csv(self.folder / "points.csv", town.ALL_POINTS),
                 "--addresses", write_csv(self.folder / "lines.csv", town.LINES)]
        town.check_answers(self, self.check_like_index(files, [q[0] for q in town.QUESTIONS]))

    def test_aliases_and_landmarks(self):
        path = write_csv(self.folder / "named.csv", [
            point(1, "Heron", "Street"),
            point(2, "Heron", "Street", Alias="Old Ferry Road"),
            point(2, "Heron", "Street", Alias="Tanners' \\ Row"),
            point(3, "Heron", "Street", LMK="Corn Exchange"),
            {**point(None, None, None), "LMK": "Gull Rock Lighthouse"}])
        results = self.check_like_index(["--addresses", path], [
            address(1, "Old Ferry", "Road"), address(1, "Tanners' \\ Row", None),
            {"LMK": "Corn Exchange"}, {"LMK": "Gull Rock Lighthouse"}])
        self.assertEqual([r["status"] for r in results], ["invalid", "invalid", "valid", "valid"])
        self.assertEqual([r["similar"][0]["RD"] for r in results[:2]], ["Heron", "Heron"])

    def test_suggestions_look_in_the_town_first(self):
        elsewhere = [{**point(5, f"Harbor {n}", "Road"), "A2": f"County {n}", "A3": f"Town {n}"}
                     for n in range(100)]
        path = write_csv(self.folder / "many.csv", elsewhere + [point(5, "Hardbore", "Road")])
        self.load("--addresses", path)
        result = validate(*DATABASE, *pairs(address(5, "Harbor", "Road")))[0]
        self.assertEqual(result["similar"][0]["RD"], "Hardbore")

    def test_suggestions_among_very_many_names(self):
        self.load("--addresses", self.town)
        cluster("psql", "-c", "INSERT INTO rli_name SELECT 'far', generate_series(1, 60000);"
                "ANALYZE rli_name")
        for town_name in "Larkfield", "Larkfeld", None:
            questions = write_csv(self.folder / "questions.csv",
                                  [address(12, "Hexron", "Street", A3=town_name)])
            self.assertEqual(validate(*DATABASE, questions)[0]["similar"][0]["RD"], "Heron")

    def test_a_load_replaces_and_keeps_repeats_once(self):
        self.load("--addresses", self.town)
        path = write_csv(self.folder / "new.csv", [point(1, "Fresh", "Way")] * 3)
        self.assertIn("holds 1 record.", self.load("--addresses", path).stdout)
        self.assertEqual(self.status(VALID), "invalid")
        self.assertEqual(self.status(address(1, "Fresh", "Way")), "valid")

    def test_a_failed_load_changes_nothing(self):
        self.load("--addresses", self.town)
        path = write_csv(self.folder / "new.csv", [point(1, "Fresh", "Way")])
        self.assert_refused(rli("load", *DATABASE, "--addresses", path, "--addresses",
                                self.folder / "absent.csv"), "absent.csv")
        cluster("psql", "-c", "ALTER TABLE rli_name ADD CONSTRAINT stop CHECK (false) NOT VALID")
        run = rli("load", *DATABASE, "--addresses", path)
        cluster("psql", "-c", "ALTER TABLE rli_name DROP CONSTRAINT stop")
        self.assert_refused(run, "check constraint")
        self.assertEqual(self.status(VALID), "valid")
        self.assertEqual(self.status(address(1, "Fresh", "Way")), "invalid")

    def test_the_old_addresses_answer_during_a_load(self):
        self.load("--addresses", self.town)
        rows = write_csv(self.folder / "new.csv", POINTS[:1]).read_bytes()
        command = [RLI, "load", *DATABASE, "--addresses", "-"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as load:
            wait_until(lambda: cluster("psql", "-c", "SELECT 1 FROM pg_stat_progress_copy"))
            self.assertEqual(self.status(VALID), "valid")
            load.communicate(rows)
        self.assertEqual(load.returncode, 0)
        self.assertEqual(self.status(VALID), "invalid")

    def test_a_server_only_reads(self):
        self.load("--addresses", self.town)
        cluster("psql", "-c", "CREATE USER reader;"
                "ALTER USER reader SET default_transaction_read_only = on;"
                "GRANT SELECT ON rli_address, rli_place, rli_street, rli_name TO reader")
        result = validate("--postgres", "user=reader", *pairs(MISSPELT))[0]
        self.assertEqual(result["similar"][0]["RD"], "Heron")

    def test_a_database_without_the_tables_is_an_error(self):
        run = rli("validate", "--postgres", "dbname=template1", *pairs(VALID))
        self.assert_refused(run, "rli_address")

    def test_mistakes_on_the_command_line(self):
        self.assert_refused(rli("load", *DATABASE), "--addresses")
        self.assert_refused(rli("load", "--addresses", self.town), "--postgres")
        self.assert_refused(rli("validate", "--postgres", "hots=x", *pairs(VALID)), "hots")
        self.assert_refused(rli("load", "--addresses", self.town, "--postgres",
                                f"host={os.environ['PGHOST']} dbname=absent"), "absent")


if __name__ == "__main__":
    enter_cluster()
    unittest.main()
