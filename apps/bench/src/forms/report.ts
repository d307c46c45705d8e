import { Record } from "effect"
import { median, rounded, target } from "../support/figures.ts"
import type { Entrant, Library, Sample } from "./sample.ts"

export interface Run {
  readonly entrant: Entrant
  readonly fields: number
  readonly sample: Sample
}

type Runs = ReadonlyArray<Run>

const peers = ["react-hook-form", "TanStack Form"] as const

const figure = (runs: Runs, entrant: Entrant, fields: number, measure: keyof Sample) =>
  median(
    runs
      .filter((run) => run.entrant === entrant && run.fields === fields)
      .map(({ sample }) => sample[measure]),
  )

export const figuresTable = (runs: Runs): object =>
  Record.fromIterableWith(runs, ({ entrant }) => [
    entrant,
    {
      "keystroke, 100": rounded(figure(runs, entrant, 100, "keystrokeMs")),
      "keystroke, 1000": rounded(figure(runs, entrant, 1000, "keystrokeMs")),
      "fields rendered": figure(runs, entrant, 1000, "rendersPerKeystroke"),
      "mount, 100": rounded(figure(runs, entrant, 100, "mountMs")),
      "mount, 1000": rounded(figure(runs, entrant, 1000, "mountMs")),
    },
  ])

const againstBestPeer = (cost: (library: Library) => number) =>
  cost("@app/form") / Math.min(...peers.map(cost))

export const targetsTable = (
  runs: Runs,
  instantiations: Record<Library, { readonly added: number }>,
): object => {
  const ours = (fields: number, measure: keyof Sample) => figure(runs, "@app/form", fields, measure)
  const ratio = (fields: number, measure: keyof Sample) =>
    againstBestPeer((library) => figure(runs, library, fields, measure))
  const growth = ours(1000, "keystrokeMs") / ours(100, "keystrokeMs")
  const types = againstBestPeer((library) => instantiations[library].added)
  return {
    "fields rendered by a keystroke": target(ours(1000, "rendersPerKeystroke"), 1),
    "keystroke at 1000 fields / at 100": target(growth, 1.5),
    "keystroke at 1000 / faster peer": target(ratio(1000, "keystrokeMs"), 0.5),
    "mount at 100 / faster peer": target(ratio(100, "mountMs"), 1.25),
    "mount at 1000 / faster peer": target(ratio(1000, "mountMs"), 1.25),
    "instantiations beyond the schema / leaner peer": target(types, 1),
  }
}
