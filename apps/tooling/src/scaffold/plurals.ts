import pluralize from "pluralize"

// `pluralize` takes most words that end in "s" for plurals, and prefers Latin to today's English.
const plurals = {
  axis: "axes",
  basis: "bases",
  bias: "biases",
  canvas: "canvases",
  cosmos: "cosmoses",
  lens: "lenses",
  metropolis: "metropolises",
  pancreas: "pancreases",
  pelvis: "pelvises",
  rhinoceros: "rhinoceroses",
  schema: "schemas",
  summons: "summonses",
  thermos: "thermoses",
  trellis: "trellises",
  virus: "viruses",
}

Object.entries(plurals).forEach(([singular, plural]) =>
  pluralize.addIrregularRule(singular, plural),
)

// Abbreviations such as SMS and GPS, and words that are their own plural.
pluralize.addUncountableRule(/^([^aeiouy]{2}s|p?os|ios)$/)
pluralize.addUncountableRule(/(data|media|[^aeiou]stics|physics|nomics)$/)
pluralize.addUncountableRule(/^(asbestos|barracks|cannabis|chaos|crossroads|ethos|means)$/)

const withLastWord = (label: string, inflect: (word: string) => string) =>
  label.replace(/\w+$/, (word) => inflect(word))

export const pluralOf = (label: string): string => withLastWord(label, pluralize.plural)

export const singularOf = (label: string): string => withLastWord(label, pluralize.singular)
