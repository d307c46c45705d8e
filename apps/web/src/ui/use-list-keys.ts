import { Boolean, Function, Option, Record } from "effect"
import { type KeyboardEvent, useEffect, useRef } from "react"

const stopsIn = (list: Element) =>
  Array.from(list.querySelectorAll<HTMLElement>("[type=search], [data-result]"))

const step = (by: number) => (list: Element) => {
  const stops = stopsIn(list)
  stops[stops.findIndex((stop) => stop === document.activeElement) + by]?.focus()
}

const openFirst = (list: Element) => list.querySelector<HTMLElement>("table [data-result]")?.click()

const onResult = { ArrowDown: step(1), ArrowUp: step(-1) }
const inSearch = { ...onResult, Enter: openFirst }

const actionFor = ({ key, target, nativeEvent }: KeyboardEvent) => {
  const actions: Record<string, (list: Element) => void> = Boolean.match(
    target instanceof HTMLInputElement,
    { onTrue: () => inSearch, onFalse: () => onResult },
  )
  // An input method uses the same keys to choose among its suggestions.
  return Option.filter(Record.get(actions, key), () => !nativeEvent.isComposing)
}

/**
 * The arrow keys move between a search box and its results, and Enter in the box opens the first.
 * A key waits until the query whose results are `shown` has caught up with the box.
 */
export const useListKeys = (shown: Option.Option<string>): ((event: KeyboardEvent) => void) => {
  const waiting = useRef(Option.none<{ readonly typed: string; readonly run: () => void }>())
  const runIfShown = () =>
    waiting.current.pipe(
      Option.filter(({ typed }) => Option.contains(shown, typed)),
      Option.match({
        onNone: Function.constVoid,
        onSome: ({ run }) => {
          waiting.current = Option.none()
          run()
        },
      }),
    )
  useEffect(runIfShown)

  return (event) => {
    const list = event.currentTarget
    const typed = list.querySelector("input")?.value ?? ""
    waiting.current = Option.map(actionFor(event), (action) => ({ typed, run: () => action(list) }))
    Option.match(waiting.current, {
      onNone: Function.constVoid,
      onSome: () => event.preventDefault(),
    })
    runIfShown()
  }
}
