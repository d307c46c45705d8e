import type { Refusal } from "@app/form"
import { Option } from "effect"
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef } from "react"

interface Props {
  readonly form: {
    readonly id: string
    readonly submit: () => void
    readonly refusal: Option.Option<Refusal>
  }
  readonly className?: string
  readonly children: ReactNode
}

const preventWhen =
  <E extends KeyboardEvent | MouseEvent>(unwanted: (event: E) => boolean) =>
  (event: E) => {
    Option.map(Option.liftPredicate(event, unwanted), () => event.preventDefault())
  }

// Safari ends a composition before its Enter, which then shows only as key code 229.
const isStrayEnter = ({ key, repeat, nativeEvent }: KeyboardEvent) =>
  key === "Enter" &&
  (repeat || nativeEvent.isComposing || Reflect.get(nativeEvent, "keyCode") === 229)

const isSecondClick = ({ detail, target }: MouseEvent) =>
  detail > 1 && target instanceof Element && target.closest("[type=submit]") !== null

const focusFirstProblem = (form: HTMLFormElement | null) => {
  const invalid = ":is(input, select)[aria-invalid=true], [aria-invalid=true] input"
  form?.querySelector<HTMLElement>(`${invalid}, [data-refusal]`)?.focus()
}

export const Form = ({ form, className, children }: Props): ReactNode => {
  const element = useRef<HTMLFormElement>(null)
  useEffect(() => {
    Option.map(form.refusal, () => focusFirstProblem(element.current))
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
        // Read out by screen readers. It shows only when no input could take the focus.
        onSome: ({ attempt, message }) => (
          <p
            key={attempt}
            role="alert"
            tabIndex={-1}
            data-refusal
            className="text-sm font-medium text-danger outline-none not-focus:sr-only"
          >
            {message}
          </p>
        ),
      })}
    </form>
  )
}
