import { type Atom, RegistryContext, Result } from "@effect-atom/atom-react"
import { Boolean } from "effect"
import { useContext, useEffect, useState } from "react"

const pauseMillis = 150

/**
 * Follows a key that is being typed. It waits for a pause and then for the new key's answer, so
 * the old results stay on the page meanwhile.
 */
export const useSettled = (
  key: string,
  atomOf: (key: string) => Atom.Atom<Result.Result<unknown, unknown>>,
): string => {
  const registry = useContext(RegistryContext)
  const [paused, setPaused] = useState(key)
  const [settled, setSettled] = useState(key)

  useEffect(() => {
    const timer = setTimeout(() => setPaused(key), pauseMillis)
    return () => clearTimeout(timer)
  }, [key])

  useEffect(() => {
    const settle = (result: Result.Result<unknown, unknown>) =>
      setSettled((previous) =>
        Boolean.match(Result.isInitial(result), { onTrue: () => previous, onFalse: () => paused }),
      )
    return registry.subscribe(atomOf(paused), settle, { immediate: true })
  }, [registry, atomOf, paused])

  return settled
}
