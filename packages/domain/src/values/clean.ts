const joiner = String.raw`[\u200c\u200d]`
const glyph = String.raw`[\p{L}\p{M}\p{N}\p{P}]`
const emoji = String.raw`\p{Extended_Pictographic}`

// The scripts from Hebrew to Myanmar, and Khmer and Mongolian, whose letters change shape.
const shaped = String.raw`[\u0590-\u109f\u1780-\u18af]`

/** Matches `unwanted`, and captures it where one of the exceptions holds. */
const allBut = (unwanted: string, exceptions: ReadonlyArray<string>) =>
  new RegExp(`(?=${unwanted})(?:(${exceptions.join("|")})|.)`, "gu")

// The exceptions choose a variant of the character before them, or a region's flag.
const marks = allBut(String.raw`\p{Default_Ignorable_Code_Point}`, [
  joiner,
  String.raw`(?<=${emoji}|\p{Ideographic}|[\u1820-\u18aa])\p{Variation_Selector}`,
  String.raw`(?<=[\d#*])\ufe0f(?=\u20e3)`,
  String.raw`(?<=\u{1f3f4}[\u{e0020}-\u{e007e}]{0,7})[\u{e0020}-\u{e007f}]`,
])

const joiners = allBut(joiner, [
  String.raw`(?<=${shaped})${joiner}(?=${joiner}*${glyph})`,
  String.raw`(?<=${glyph})${joiner}(?=${joiner}*${shaped})`,
  String.raw`(?<=${shaped})(?<=\p{M})${joiner}`,
  String.raw`(?<=${emoji}[\p{Emoji_Modifier}\ufe0f]?)\u200d(?=${emoji})`,
])

// U+2800 is Braille's blank.
const spaces = /[\p{Zs}\u2800]+/gu

/**
 * Text as it looks: without the invisible marks and odd spaces that pasting brings along. Those
 * that spelling needs, as in Persian or in emoji, stay.
 */
export const clean = (text: string): string =>
  text.replace(marks, "$1").replace(joiners, "$1").replace(spaces, " ").trim().normalize("NFC")
