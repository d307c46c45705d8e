import type { Feature } from "./feature.ts"

/**
 * The server's one cast, written as an overload, which the compiler doesn't check. `map` forgets a
 * tuple's members, and with them the proof that every call has a handler.
 */
export function layersOf<Parts extends ReadonlyArray<Feature>>(
  parts: Parts,
): { [K in keyof Parts]: Parts[K]["layer"] }
export function layersOf(parts: ReadonlyArray<Feature>): Array<Feature["layer"]> {
  return parts.map(({ layer }) => layer)
}
