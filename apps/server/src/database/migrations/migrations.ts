import { changes } from "./0001-changes.ts"
import { staff } from "./0002-staff.ts"
import { recordHistory } from "./20261223053000-record-history.ts"
import { search } from "./20261223054500-search.ts"
import { twoStep } from "./20261223060200-two-step.ts"
import { keyCheck } from "./20261224201500-key-check.ts"
import { systemAuthor } from "./20261224201700-system-author.ts"
import { jobs } from "./20261224202500-jobs.ts"
import { searchKeys } from "./20261224202507-search-keys.ts"
import { mail } from "./20261224203000-mail.ts"
import { passwordLinks } from "./20261224203100-password-links.ts"
import { files } from "./20261224203200-files.ts"
import { links } from "./20261224203300-links.ts"
import { staffTokens } from "./20261224203411-staff-tokens.ts"
import { announceAccess } from "./20261224203412-announce-access.ts"
import type { Migrations } from "./migration.ts"

/** The base's own. Imported, not read from a folder, so that they are part of the bundle. */
export const migrations: Migrations = {
  "0001_changes": changes,
  "0002_staff": staff,
  "20261223053000_record_history": recordHistory,
  "20261223054500_search": search,
  "20261223060200_two_step": twoStep,
  "20261224201500_key_check": keyCheck,
  "20261224201700_system_author": systemAuthor,
  "20261224202500_jobs": jobs,
  "20261224202507_search_keys": searchKeys,
  "20261224203000_mail": mail,
  "20261224203100_password_links": passwordLinks,
  "20261224203200_files": files,
  "20261224203300_links": links,
  "20261224203411_staff_tokens": staffTokens,
  "20261224203412_announce_access": announceAccess,
}
