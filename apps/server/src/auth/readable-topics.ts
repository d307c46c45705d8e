import { parts } from "@app/domain/app-parts"
import { may, type Role } from "@app/domain/app-permissions"

const topics = parts.map(({ topics }) => topics).flat()

/** Every member reads the names of the staff, and their own sessions and tokens. */
export const mayReadTopic = (role: Role, topic: string): boolean =>
  topic === "staff" || topics.some(({ name, needs }) => name === topic && may(role, needs))
