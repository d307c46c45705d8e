import type { PersonDetails } from "@app/domain/features/persons/person"

/** The form, the person's page and the history all name a field by this. */
export const personLabels: Record<keyof PersonDetails, string> = {
  name: "Name",
  dateOfBirth: "Date of birth",
  email: "Email",
  phone: "Phone",
  address: "Home address",
}
