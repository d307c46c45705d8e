import { Array, MutableRef } from "effect"
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"
import { reactHookForm } from "../peers/react-hook-form.tsx"
import { tanStackForm } from "../peers/tanstack-form.tsx"
import { keystrokes, type Entrant } from "../sample.ts"
import { type Contender, renders, required } from "./contender.tsx"
import { ours } from "./ours.tsx"
import { plainReact } from "./plain-react.tsx"

const contenders: Record<Entrant, Contender> = {
  "@app/form": ours,
  "react-hook-form": reactHookForm,
  "TanStack Form": tanStackForm,
  "plain React": plainReact,
}

const texts = Array.makeBy(keystrokes, (index) => "x".repeat(index + 1))

/** Waits for promises and for React's scheduler, without a timer's minimum delay. */
const channel = new MessageChannel()
const nextTask = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve
    channel.port2.postMessage(null)
  })

// React watches the element's own setter, and ignores an event for a value that was set there.
const type = (input: Element, text: string) => {
  Reflect.set(HTMLInputElement.prototype, "value", text, input)
  input.dispatchEvent(new InputEvent("input", { bubbles: true }))
  return nextTask()
}

/** The steps of one sample. The benchmark calls them in this order, and times them from outside. */
const makeTrial = (entrant: Entrant, fields: number) => {
  const Form = contenders[entrant](fields / 10)
  // Hidden, so that the times leave out layout and paint, which no library here affects.
  const container = Object.assign(document.createElement("div"), { hidden: true })
  const root = createRoot(document.body.appendChild(container))
  const inputs = container.getElementsByTagName("input")
  const middle = () => Array.unsafeGet([...inputs], fields / 2)
  const typedIn = MutableRef.make<Element>(container)

  return {
    mount: async () => {
      flushSync(() => root.render(<Form />))
      await nextTask()
    },
    aim: () => {
      MutableRef.set(typedIn, middle())
      MutableRef.set(renders, 0)
    },
    type: async () => {
      for (const text of texts) await type(typedIn.current, text)
    },
    finish: async () => {
      const input = middle()
      const proof = {
        rendersPerKeystroke: renders.current / keystrokes,
        showsEveryField: inputs.length === fields,
        keptTheText: input.value === texts.at(-1),
      }
      await type(input, "")
      input.dispatchEvent(new FocusEvent("focusout", { bubbles: true }))
      await new Promise((resolve) => setTimeout(resolve, 50))
      await nextTask()
      const showsTheError = input.nextElementSibling?.textContent === required
      root.unmount()
      container.remove()
      return { ...proof, showsTheError }
    },
  }
}

Object.assign(globalThis, { makeTrial })
