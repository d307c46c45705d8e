import { Schema } from "effect"

export const entrants = ["@app/form", "react-hook-form", "TanStack Form", "plain React"] as const
export type Entrant = (typeof entrants)[number]
export type Library = Exclude<Entrant, "plain React">

export const keystrokes = 50

/** What the page reports of a trial. The literals show that the form really worked. */
export const Proof = Schema.Struct({
  rendersPerKeystroke: Schema.Number,
  showsEveryField: Schema.Literal(true),
  keptTheText: Schema.Literal(true),
  showsTheError: Schema.Literal(true),
})

/** One mount and one burst of typing. */
export interface Sample {
  readonly mountMs: number
  readonly keystrokeMs: number
  readonly rendersPerKeystroke: number
}
