#include "api/core/utf8.h"

#include <string.h>

enum { REPLACEMENT = 0xFFFD };

typedef enum encoding { EIGHT_BIT, UTF16_LITTLE, UTF16_BIG } encoding;

size_t api_utf8_read(api_string text, uint32_t *code) {
    static const uint32_t LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text.text;
    *code = bytes[0];
    if (bytes[0] < 0x80) {
        return 1;
    }
    size_t size = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || size > text.length) {
        return 0;
    }
    *code &= 0xFFU >> (size + 1);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        *code = *code << 6 | (bytes[i] & 0x3FU);
    }
    return *code >= LEAST[size] && *code <= 0x10FFFF && (*code & ~0x7FFU) != 0xD800 ? size : 0;
}

size_t api_utf8_write(uint32_t code, char *bytes) {
    size_t size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, code >>= 6) {
        bytes[i] = (char)(0x80 | (code & 0x3F));
    }
    bytes[0] = (char)(size == 1 ? code : (0xFF00U >> size & 0xFF) | code);
    return size;
}

static bool starts_with_eight_ascii(api_string text) {
    uint64_t word = UINT64_MAX;
    if (text.length >= sizeof word) {
        memcpy(&word, text.text, sizeof word);
    }
    return !(word & 0x8080808080808080U);
}

bool api_is_utf8(api_string text) {
    while (text.length) {
        uint32_t code = 0;
        size_t size = starts_with_eight_ascii(text) ? 8 : api_utf8_read(text, &code);
        if (size == 0) {
            return false;
        }
        text = (api_string){text.text + size, text.length - size};
    }
    return true;
}

/* With no mark, UTF-16 shows itself by the zero beside its first letter. */
static encoding encoding_of(api_string saved) {
    const unsigned char *bytes = (const unsigned char *)saved.text;
    if (saved.length < 2) {
        return EIGHT_BIT;
    }
    if ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] && !bytes[1])) {
        return UTF16_LITTLE;
    }
    return (bytes[0] == 0xFE && bytes[1] == 0xFF) || (!bytes[0] && bytes[1]) ? UTF16_BIG
                                                                             : EIGHT_BIT;
}

static uint32_t unit_at(api_string saved, size_t at, encoding order) {
    const unsigned char *bytes = (const unsigned char *)saved.text + at;
    return (uint32_t)bytes[order == UTF16_LITTLE] << 8 | bytes[order == UTF16_BIG];
}

static size_t from_utf16(api_string saved, encoding order, char *out) {
    size_t length = 0;
    for (size_t at = 0; at + 1 < saved.length; at += 2) {
        uint32_t code = unit_at(saved, at, order);
        uint32_t next = at + 3 < saved.length ? unit_at(saved, at + 2, order) : 0;
        if ((code & ~0x3FFU) == 0xD800 && (next & ~0x3FFU) == 0xDC00) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
            at += 2;
        }
        length += api_utf8_write((code & ~0x7FFU) == 0xD800 ? REPLACEMENT : code, out + length);
    }
    return length;
}

static size_t from_windows_1252(rs_context *ctx, api_string saved, char *out) {
    static const uint16_t FROM_80[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    size_t length = 0;
    for (size_t at = 0; at < saved.length && rs_work(ctx, 1); at++) {
        unsigned char byte = (unsigned char)saved.text[at];
        length += api_utf8_write((byte & 0xE0) == 0x80 ? FROM_80[byte & 0x1F] : byte, out + length);
    }
    return length;
}

/* Line by line, so that one stray byte in a class list garbles no other student's answer. */
static size_t from_eight_bit(rs_context *ctx, api_string saved, char *out) {
    size_t length = 0;
    for (size_t at = 0; at < saved.length;) {
        api_string line = {saved.text + at, 1};
        while (at + line.length < saved.length && line.text[line.length] != '\n' &&
               line.text[line.length] != '\r') {
            line.length++;
        }
        if (!rs_work(ctx, 1 + line.length / 4)) {
            break;
        }
        if (api_is_utf8(line)) {
            memcpy(out + length, line.text, line.length);
            length += line.length;
        } else {
            length += from_windows_1252(ctx, line, out + length);
        }
        at += line.length;
    }
    return length;
}

static api_string without_mark(api_string text) {
    bool marked = text.length >= 3 && memcmp(text.text, "\uFEFF", 3) == 0;
    return marked ? (api_string){text.text + 3, text.length - 3} : text;
}

bool api_decode_text(rs_context *ctx, api_string saved, api_string *text) {
    encoding found = encoding_of(saved);
    if (found == EIGHT_BIT && api_is_utf8(saved)) {
        *text = without_mark(saved);
        return rs_work(ctx, saved.length / 16);
    }
    char *out = rs_alloc_uncleared(ctx, saved.length, found == EIGHT_BIT ? 3 : 2);
    if (!out) {
        return false;
    }
    size_t length = found == EIGHT_BIT ? from_eight_bit(ctx, without_mark(saved), out)
                                       : from_utf16(saved, found, out);
    *text = without_mark((api_string){out, length});
    return rs_ok(ctx);
}
