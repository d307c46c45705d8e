import { maxFirstAccounts, type NewPerson } from "@app/domain/features/persons/new-person"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { blank, copy, type Fields, type Unchosen, useList } from "@app/form"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Array } from "effect"
import { Plus, X } from "lucide-react"
import { type ReactNode, useRef } from "react"
import { flushSync } from "react-dom"
import { todayAtom } from "../../changes/today-atom.ts"
import { newId } from "../../editing/new-id.ts"
import type { AddressHandles } from "../../ui/address-fields.tsx"
import { Button } from "../../ui/button.tsx"
import { FieldSection } from "../../ui/field-section.tsx"
import { Show } from "../../ui/show.tsx"
import {
  ServiceAccountFields,
  ServiceAccountForm,
  ServicePicker,
} from "./service-account-fields.tsx"

type Accounts = Fields<Unchosen<typeof NewPerson>>["accounts"]

/** The row that an error names. It is there, as a create form is read-only while it saves. */
export const rowOf = (
  list: Accounts,
  accountId: ServiceAccountId,
): Fields<typeof ServiceAccountForm> =>
  Array.unsafeGet(
    list.rows().filter(({ id }) => id.get() === accountId),
    0,
  ).details

interface FirstAccountsProps {
  readonly list: Accounts
  readonly home: AddressHandles
}

export const FirstAccountsFields = ({ list, home }: FirstAccountsProps): ReactNode => {
  const { rows } = useList(list)
  const today = Result.getOrElse(useAtomValue(todayAtom), () => "")
  const section = useRef<HTMLDivElement>(null)

  // The focus goes to the new row, and from a removed row to the button that adds one.
  const focus = (selector: string) => section.current?.querySelector<HTMLElement>(selector)?.focus()
  const add = () => {
    const details = { ...blank(ServiceAccountForm), openedOn: today }
    flushSync(() => list.append({ id: newId(ServiceAccountId), details }))
    focus(":scope > div:last-of-type input")
  }
  const remove = (index: number) => {
    flushSync(() => list.remove(index))
    focus(":scope > button")
  }

  return (
    <div ref={section} className="flex flex-col gap-5">
      {rows.map(({ key, fields: { id, details } }, index) => (
        <FieldSection
          key={key}
          title={`Account ${index + 1}`}
          action={
            <Button look="quiet" className="-mr-3" onClick={() => remove(index)}>
              <X />
              Remove
            </Button>
          }
        >
          <ServicePicker fields={details} />
          <ServiceAccountFields
            id={ServiceAccountId.make(id.get())}
            fields={details}
            onCopyHome={() => copy({ from: home, to: details.supplyAddress })}
          />
        </FieldSection>
      ))}
      <Show when={rows.length < maxFirstAccounts}>
        <Button className="h-14 rounded-xl border-dashed bg-transparent" onClick={add}>
          <Plus />
          Add an account
        </Button>
      </Show>
    </div>
  )
}
