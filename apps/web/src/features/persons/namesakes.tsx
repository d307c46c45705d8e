import type { PersonDetails, PersonId } from "@app/domain/features/persons/person"
import { type Fields, reject, useField } from "@app/form"
import { Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import { Data, Effect, Option } from "effect"
import type { ReactNode } from "react"
import type { Client } from "../../api/api.ts"
import { call, invalidateTopics, query } from "../../api/calls.ts"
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

const namesakeAtoms = Atom.family((newcomer: Newcomer) =>
  query(["persons"], (api) => namesakesOf(api, newcomer)).pipe(
    Atom.map(Result.getOrElse(() => [])),
  ),
)

/** Those whom the notice shows. */
const namesakesAtom = ({ id, name, dateOfBirth }: Newcomer) =>
  namesakeAtoms(Data.struct({ id, name, dateOfBirth }))

/** Stops a submit that came before the notice did. The notice then shows, and the next goes on. */
export const ensureNamesakesSeen = Effect.fnUntraced(function* (
  id: PersonId,
  details: PersonDetails,
) {
  const shown = yield* Atom.get(namesakesAtom({ id, ...details }))
  const found = yield* call((api) => namesakesOf(api, { id, ...details }))
  yield* invalidateTopics(["persons"]).pipe(
    Effect.andThen(reject([], "This person may be here already.")),
    Effect.unless(() => found.every((namesake) => shown.some(({ id }) => id === namesake.id))),
  )
})

const Namesakes = ({ newcomer }: { readonly newcomer: Newcomer }) => {
  const namesakes = useAtomValue(namesakesAtom(newcomer))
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
}

export const NamesakeNotice = ({ id, fields }: NoticeProps): ReactNode =>
  Option.all({
    name: useField(fields.name).decoded,
    dateOfBirth: useField(fields.dateOfBirth).decoded,
  }).pipe(
    Option.map((details) => <Namesakes newcomer={{ id, ...details }} />),
    Option.getOrNull,
  )
