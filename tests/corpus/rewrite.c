/*
 * Reads a message and writes it back, for check.py to judge.
 *
 * Usage: rewrite bytes|tree|strict FILE
 * Standard output gets the message. Standard error gets one line for each
 * departure, and one for a refusal.
 */
#include <libxml/parser.h>
#include <rli/libxml2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    WRITTEN = 0,
    BROKEN = 2,
    NOT_READ = 3,
    NOT_WRITTEN = 4,
    NO_TREE = 5,
    MAX_SIZE = 1 << 24
};

static int read_message(rli_context *context, const char *mode, const char *bytes, size_t size,
                        rli_message **message)
{
    rli_context_set_strict(context, strcmp(mode, "strict") == 0);
    if (strcmp(mode, "tree") != 0)
        return rli_message_read(context, bytes, size, message) ? NOT_READ : WRITTEN;
    xmlDoc *document = xmlReadMemory(bytes, (int)size, NULL, NULL,
                                     XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
    if (!document)
        return NO_TREE;
    rli_status status = rli_libxml2_read(context, xmlDocGetRootElement(document), message);
    xmlFreeDoc(document);
    return status ? NOT_READ : WRITTEN;
}

static int rewrite(rli_context *context, const char *mode, const char *bytes, size_t size)
{
    rli_message *message = NULL;
    char *text = NULL;
    int result = read_message(context, mode, bytes, size, &message);
    for (size_t i = 0; message && i < rli_message_departure_count(message); i++)
        (void)fprintf(stderr, "%d %s\n", rli_message_departure(message, i),
                      rli_message_departure_text(message, i));
    if (message && rli_message_write(context, message, &text, NULL))
        result = NOT_WRITTEN;
    if (text)
        (void)fputs(text, stdout);
    else
        (void)fprintf(stderr, "0 %s\n", rli_context_error(context));
    rli_free(text);
    rli_message_free(message);
    return result;
}

int main(int argc, char **argv)
{
    static char bytes[MAX_SIZE];
    FILE *file = argc == 3 ? fopen(argv[2], "rb") : NULL;
    if (!file)
        return BROKEN;
    size_t size = fread(bytes, 1, sizeof bytes, file);
    rli_context *context = NULL;
    if (fclose(file) || rli_context_new(&context))
        return BROKEN;
    int result = rewrite(context, argv[1], bytes, size);
    rli_context_free(context);
    return result;
}
