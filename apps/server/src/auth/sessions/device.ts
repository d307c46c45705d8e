import { Array, Option } from "effect"

// In this order, because Edge also calls itself Chrome and Safari, and Android calls itself Linux.
const browsers = { Edge: /Edg/, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ }
const systems = {
  Android: /Android/,
  iOS: /iPhone|iPad/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
}

const firstIn = (userAgent: string, names: Record<string, RegExp>) =>
  Array.findFirst(Object.entries(names), ([, sign]) => sign.test(userAgent)).pipe(
    Option.map(([name]) => name),
  )

/** Enough to tell one's own sessions apart, such as "Firefox on Windows". */
export const deviceOf = (userAgent = ""): Option.Option<string> =>
  Option.zipWith(
    firstIn(userAgent, browsers),
    firstIn(userAgent, systems),
    (browser, system) => `${browser} on ${system}`,
  )
