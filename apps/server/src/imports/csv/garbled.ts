/**
 * Signs that a word was read in the wrong code page. `chardet` can't stand in for these: it needs
 * running text, takes a short list of Polish names for French, and doesn't know Mac Roman.
 */
const signs = [
  // A character that the code page lacks, or that no word has.
  /[\uFFFD\p{Cc}ƒˆ˜¤¦¨¬¯¸\u2500-\u259F]/u,
  // A symbol inside a word or on its edge: Pawe³, Mu–oz, Zo‘, Garc’a.
  /\p{L}[†‡‰‹›¢£¥§±¶¹³¼½¾¿¡×÷‚„]|[†‡‰¢£¥§©®±¶¹³¼½¾×÷]\p{L}|©./u,
  /\p{L}[–—‘“”•…«»©®°µªº™]\p{Ll}|\p{Ll}[‘“]$|\p{L}\p{Ll}’(?!(s|t|d|ll|re|ve)$)\p{Ll}/u,
  // A capital out of place: RenŽ, MŸller.
  /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}{2}/u,
  // Two scripts in one word, or another script read as accents.
  /[a-z](?!\p{sc=Latin}|[ªºµ])\p{L}|(?!\p{sc=Latin}|µ)\p{L}[a-z]|[À-ÿĀ-ž]{4}/iu,
  // Western letters where no Western language has them: Gdañsk, Kovaè, Petroviæ, Dvoøák, Kšln.
  /ñ(?![aeiouáéíóú])|^è.|[aeouá]è$|è[aeiouáíýk]|iæ|æ$|ø[aeiouáíéì]|ì.|(?<!o)ù./iu,
  /õ(?!e)|ã(?![oesi]|$)|ê[dbkgzs](?!$)|œ(?![ui])|.þ|[^aeiouáéíóú]š[lrnm]/iu,
  // Turkish in Windows-1252: Yýlmaz, Doðan.
  /[^aeiouáéíóú]ý[lnrzkmþð]|^ý|[aou]ð[adlm]/iu,
]

export const looksGarbled = (word: string): boolean => signs.some((sign) => sign.test(word))
