import { Boolean, Option } from "effect"

export const problemUnless = (holds: boolean, problem: string): Option.Option<string> =>
  Boolean.match(holds, { onTrue: () => Option.none(), onFalse: () => Option.some(problem) })
