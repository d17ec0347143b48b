/* Finds the tags in XML bytes of an ASCII-compatible encoding, without parsing them. */
#ifndef RLIP_XML_SCAN_H
#define RLIP_XML_SCAN_H

#include <stdbool.h>
#include <stddef.h>

enum rlip_tag_kind {
    RLIP_TAG_START,
    RLIP_TAG_END,
    RLIP_TAG_EMPTY
};

struct rlip_tag {
    enum rlip_tag_kind kind;
    size_t begin;      /* The offset of its "<". */
    size_t end;        /* The offset after its ">", or the size if the tag is cut. */
    size_t attributes; /* Without the namespace declarations. */
    size_t namespaces;
};

/* The first tag at or after @p from, skipping comments, CDATA and instructions. False if none. */
bool rlip_scan_tag(const char *text, size_t size, size_t from, struct rlip_tag *tag);

#endif
