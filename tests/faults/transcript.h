/* Prints all that the public getters tell of an object, so that two can be compared as text. */
#ifndef TESTS_FAULTS_TRANSCRIPT_H
#define TESTS_FAULTS_TRANSCRIPT_H

#include <rli/rli.h>
#include <stdio.h>

/* Each accepts NULL. The text does not depend on the locale. */
void print_text(FILE *out, const char *label, const char *text);
void print_number(FILE *out, const char *label, double number);
void print_civic(FILE *out, const rli_civic *civic);
void print_shape(FILE *out, const rli_shape *shape);
void print_validation(FILE *out, const rli_validation *validation);
void print_message(FILE *out, const rli_message *message);

/* The same as text, for the caller to free(). */
char *message_transcript(const rli_message *message);
char *validation_transcript(const rli_validation *validation);

#endif
