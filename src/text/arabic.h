/* Inside the library an Arabic word is "letters": its Buckwalter transliteration, one byte each. */
#ifndef LH_ARABIC_H
#define LH_ARABIC_H

#include "base/str.h"

/* 0 when the character has no Buckwalter letter. */
char lh_buckwalter(int32_t character);
/* 0 when the byte is no Buckwalter letter. */
int32_t lh_arabic_character(char letter);
bool lh_is_diacritic(char letter);
/* Whether text in Arabic script has only the basic letters, and no diacritics. */
bool lh_is_plain_arabic(lh_str text);

/* Arabic script to letters, without diacritics, tatweel or direction marks. Presentation forms,
 * decomposed hamza and Persian ya and kaf become the ordinary letters. HTML references
 * are read. ASCII passes through; anything else becomes '?'. */
lh_str lh_arabic_letters(lh_pool *pool, lh_str text);
/* The same with the diacritics kept, shadda before its vowel. */
lh_str lh_arabic_vowelled(lh_pool *pool, lh_str text);

/* Letters to Arabic script. Bytes that are not letters, such as "+" and "_", pass through. */
void lh_put_arabic(lh_buffer *buffer, lh_str letters);
lh_str lh_arabic_script(lh_pool *pool, lh_str letters);

typedef enum {
    LH_FOLD_DIACRITICS = 1,
    LH_FOLD_ALIF = 2,       /* أ إ آ ٱ to ا */
    LH_FOLD_YA = 4,         /* ى to ي */
    LH_FOLD_TA_MARBUTA = 8, /* ة to ه */
    LH_FOLD_ALL = 15
} lh_fold_flags;

lh_str lh_fold(lh_pool *pool, lh_str letters, unsigned flags);

#endif
