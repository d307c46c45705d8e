import { Boolean } from "effect"

export const formatCount = (count: number): string => count.toLocaleString()

export const formatRows = (count: number): string =>
  Boolean.match(count === 1, { onTrue: () => "1 row", onFalse: () => `${formatCount(count)} rows` })
