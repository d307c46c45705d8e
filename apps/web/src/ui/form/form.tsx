import type { Refusal } from "@app/form"
import { Boolean, Option } from "effect"
import { constVoid } from "effect/Function"
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef } from "react"

interface Props {
  readonly form: {
    readonly id: string
    readonly submit: () => void
    readonly refusal: Option.Option<Refusal>
  }
  /** Puts the focus in the first input. */
  readonly autoFocus?: boolean
  readonly className?: string
  readonly children: ReactNode
}

const preventWhen =
  <E extends KeyboardEvent | MouseEvent>(unwanted: (event: E) => boolean) =>
  (event: E) =>
    Boolean.match(unwanted(event), { onTrue: () => event.preventDefault(), onFalse: constVoid })

// Safari ends a composition before its Enter, which then shows only as key code 229.
const isStrayEnter = ({ key, repeat, nativeEvent, target }: KeyboardEvent) =>
  key === "Enter" &&
  !(target instanceof HTMLTextAreaElement) &&
  (repeat || nativeEvent.isComposing || Reflect.get(nativeEvent, "keyCode") === 229)

const isSecondClick = ({ detail, target }: MouseEvent) =>
  detail > 1 && target instanceof Element && target.closest("[type=submit]") !== null

const anInput = ":is(input, select, textarea):enabled"

const focusFirst = (form: HTMLFormElement | null, selector: string) =>
  form?.querySelector<HTMLElement>(selector)?.focus()

const showFirstProblem = (form: HTMLFormElement | null) => {
  const invalid = `${anInput}[aria-invalid=true], [aria-invalid=true] ${anInput}`
  focusFirst(form, `${invalid}, [data-refusal]`)
  form?.querySelector(":focus-within > * > [data-conflict]")?.scrollIntoView({ block: "nearest" })
}

export const Form = ({ form, autoFocus = false, className, children }: Props): ReactNode => {
  const element = useRef<HTMLFormElement>(null)
  useEffect(() => {
    Boolean.match(autoFocus, {
      onTrue: () => focusFirst(element.current, anInput),
      onFalse: constVoid,
    })
  }, [autoFocus])
  useEffect(() => {
    Option.match(form.refusal, {
      onSome: () => showFirstProblem(element.current),
      onNone: constVoid,
    })
  }, [form.refusal])

  return (
    <form
      key={form.id}
      ref={element}
      noValidate
      className={className}
      onKeyDown={preventWhen(isStrayEnter)}
      onClick={preventWhen(isSecondClick)}
      onSubmit={(event) => {
        event.preventDefault()
        form.submit()
      }}
    >
      {children}
      {Option.match(form.refusal, {
        onNone: () => null,
        // Read out by screen readers. It shows only when no input could take the focus, and then
        // stays: hiding it would move the submit button from under the next click.
        onSome: ({ attempt, message }) => (
          <p
            key={attempt}
            role="alert"
            tabIndex={-1}
            data-refusal
            onFocus={({ currentTarget }) => currentTarget.toggleAttribute("data-shown", true)}
            className="text-sm font-medium text-danger outline-none not-data-shown:sr-only"
          >
            {message}
          </p>
        ),
      })}
    </form>
  )
}
