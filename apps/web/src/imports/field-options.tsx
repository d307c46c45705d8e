import type { FileField } from "@app/domain/imports/columns"
import type { ReactNode } from "react"

export type Fields = ReadonlyArray<FileField>

export const labelOf = (fields: Fields, name: string): string =>
  fields.find((field) => field.name === name)?.label ?? name

export const FieldOptions = ({ fields }: { readonly fields: Fields }): ReactNode =>
  fields.map(({ name, label }) => (
    <option key={name} value={name}>
      {label}
    </option>
  ))
