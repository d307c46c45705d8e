import { Array } from "effect"

/** The code for one state. */
interface Move {
  readonly from: string
  readonly to: string
  readonly label: string
  readonly colours: string
}

const colours = {
  first: "bg-accent-soft text-accent",
  between: "bg-warning-soft text-warning",
  last: "bg-raised text-muted",
}

/** Each state leads to the next, and the last to the first. */
export const movesAmong = (states: ReadonlyArray<string>): Array<Move> =>
  Array.zipWith(states, Array.rotate(states, -1), (from, to) => ({
    from: JSON.stringify(from),
    to: JSON.stringify(to),
    label: JSON.stringify(from.replace(/(?<=[a-z])[A-Z]/g, (it) => ` ${it.toLowerCase()}`)),
    colours:
      { 0: colours.first, [states.length - 1]: colours.last }[states.indexOf(from)] ??
      colours.between,
  }))
