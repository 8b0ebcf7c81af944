/* Latin, Greek and Cyrillic letters that Unicode also spells as a letter and an accent. */
#ifndef API_TYPE_ACCENTS_H
#define API_TYPE_ACCENTS_H

#include <stdint.h>

/* The one character for both, or 0. */
uint32_t api_compose(uint32_t letter, uint32_t accent);

#endif
