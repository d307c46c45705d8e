import type { PersonDetails, PersonId } from "@app/domain/features/persons/person"
import { type Fields, reject, type SubmitRefusedError, useField } from "@app/form"
import { Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import { Data, Effect, Option } from "effect"
import { type ReactNode, useEffect } from "react"
import type { Client } from "../../api/api.ts"
import { type Call, call, invalidateTopics, query } from "../../api/calls.ts"
import { retried } from "../../api/retried.ts"
import { Notice } from "../../ui/notice.tsx"
import { Show } from "../../ui/show.tsx"
import { PersonLinks } from "./person-links.tsx"

interface Newcomer extends Pick<PersonDetails, "name" | "dateOfBirth"> {
  readonly id: PersonId
}

// The search also finds the date with its day and month swapped.
const namesakesOf = (api: Client, { id, name, dateOfBirth }: Newcomer) =>
  api.person
    .list({ query: `${name} ${dateOfBirth}`, cursor: Option.none(), limit: 5 })
    .pipe(
      Effect.map(({ items }) =>
        items.filter((it) => it.dateOfBirth === dateOfBirth && it.id !== id),
      ),
    )

const namesakesAtom = Atom.family((newcomer: Newcomer) =>
  query(["persons"], (api) => namesakesOf(api, newcomer)),
)

/** Refuses a submit, once, that came before the notice did. */
export const ensureNamesakesSeen = (
  newcomer: Newcomer,
  seen: Set<PersonId>,
): Call<unknown, Effect.Effect.Error<ReturnType<typeof namesakesOf>> | SubmitRefusedError> =>
  retried(call((api) => namesakesOf(api, newcomer))).pipe(
    Effect.map((namesakes) => namesakes.filter(({ id }) => !seen.has(id))),
    Effect.tap((unseen) => unseen.forEach(({ id }) => seen.add(id))),
    Effect.filterOrElse(
      (unseen) => unseen.length === 0,
      () =>
        Effect.andThen(
          invalidateTopics(["persons"]),
          reject([], "This person may be here already."),
        ),
    ),
  )

const Namesakes = ({ newcomer, seen }: { newcomer: Newcomer; seen: Set<PersonId> }) => {
  const namesakes = Result.getOrElse(useAtomValue(namesakesAtom(Data.struct(newcomer))), () => [])
  useEffect(() => namesakes.forEach(({ id }) => seen.add(id)))
  return (
    <Show when={namesakes.length > 0}>
      <Notice tone="warning">
        Someone with this name and date of birth is here already. If this is another person, go on
        and create them.
        <PersonLinks persons={namesakes} target="_blank" />
      </Notice>
    </Show>
  )
}

interface NoticeProps {
  readonly id: PersonId
  readonly fields: Fields<typeof PersonDetails>
  /** Gains those whom the notice has shown. */
  readonly seen: Set<PersonId>
}

export const NamesakeNotice = ({ id, fields, seen }: NoticeProps): ReactNode =>
  Option.all({
    name: useField(fields.name).decoded,
    dateOfBirth: useField(fields.dateOfBirth).decoded,
  }).pipe(
    Option.map((details) => <Namesakes newcomer={{ id, ...details }} seen={seen} />),
    Option.getOrNull,
  )
