import type { PersonField } from "@app/domain/features/imports/import-fields"
import { Array, Option, Record } from "effect"
import { readingsOf } from "../../../imports/reading/file-format.ts"

/** What a column can hold: a field, or a piece of one. */
export type Part =
  | PersonField
  | "customer"
  | "first_name"
  | "middle_name"
  | "last_name"
  | "name_suffix"
  | "birth_year"
  | "birth_month"
  | "po_box"
  | "house_number"
  | "number"
  | "address_line3"

export interface Meaning {
  readonly part: Part
  /** Whose or which, such as `mailing` in "Mailing ZIP". */
  readonly qualifier: string
  /** Of two columns for one part, the lower rank is read. */
  readonly rank: number
}

const whose = "customer client contact holder accountholder owner primary"
const whichLine = `${whose} main personal home mobile cell day daytime evening work business other`
const whichAddress = `customer home residential service supply premise premises property site physical
  mailing mail postal billing bill billto shipping ship shipto delivery business work other address1 address2 address3`

/** Spellings and qualifiers, each with the preferred one first. */
const titles: Record<Part, readonly [spellings: string, qualifiers: string]> = {
  name: ["name fullname personname", whose],
  customer: ["accountholder customer client", ""],
  first_name: [
    "firstname givenname givennames forename forenames first fname namefirst vorname prénom voornaam",
    whose,
  ],
  middle_name: ["middlename middlenames additionalname middleinitial middle mi namemiddle", whose],
  last_name: ["lastname surname familyname last lname namelast", whose],
  name_suffix: ["suffix namesuffix generation", whose],
  birth_year: ["birthyear yearofbirth dobyear", whose],
  birth_month: ["birthmonth monthofbirth dobmonth", whose],
  date_of_birth: ["dateofbirth birthdate dob birthday born dayofbirth dobday", whose],
  email: ["email emailaddress mail email1 email1address email2 email2address email3", whichLine],
  phone: [
    "phone phoneno telephone telephoneno tel telno mobile mobilephone mobileno cellphone cell cellno phone1 phone2 phone3",
    whichLine,
  ],
  house_number: ["houseno streetno buildingno", whichAddress],
  po_box: ["pobox postofficebox postbox", whichAddress],
  number: ["no house building", ""],
  address_line1: [
    "addressline1 address1 addr1 line1 streetaddress street1 street streetname address",
    whichAddress,
  ],
  address_line2: [
    "addressline2 address2 addr2 line2 street2 streetaddress2 extendedaddress apartment apartmentno apt aptno aptsuite suite flat flatno",
    whichAddress,
  ],
  address_line3: ["addressline3 address3 addr3 line3 street3", whichAddress],
  city: ["city town towncity citytown locality", whichAddress],
  postal_code: ["postalcode postcode zip zipcode zippostalcode zippostcode", whichAddress],
}

const wordsIn = (list: string) => list.split(/\s+/)

const bySpelling = new Map(
  Record.toEntries(titles).flatMap(([part, [spellings, qualifiers]]) =>
    wordsIn(spellings).map((spelling, rank) => [
      spelling,
      { part, rank, qualifiers: ["", ...wordsIn(qualifiers)] },
    ]),
  ),
)

const qualifiers = Array.dedupe(["", ...wordsIn(whichLine), ...wordsIn(whichAddress)])

const patterns = qualifiers.map((qualifier) => ({
  qualifier,
  forms: [`^${qualifier}(.+)`, `^${qualifier}address(.+)`, `(.+)${qualifier}$`].map(
    (form) => new RegExp(form),
  ),
}))

const meaningOfPlain = (title: string) =>
  Array.findFirst(patterns, ({ qualifier, forms }) =>
    Array.findFirst(forms, (form) =>
      Option.fromNullable(bySpelling.get(form.exec(title)?.[1] ?? "")),
    ).pipe(
      Option.filter(({ qualifiers }) => qualifiers.includes(qualifier)),
      Option.map(({ part, rank, qualifiers }) => ({
        part,
        qualifier,
        rank: qualifiers.indexOf(qualifier) * 100 + rank,
      })),
    ),
  )

/** Google ends its titles with "Value". */
export const meaningOf = (header: string): Option.Option<Meaning> =>
  Array.findFirst(readingsOf(header), (title) => meaningOfPlain(title.replace(/value$/, "")))
