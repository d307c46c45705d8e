import { sql, type Migration } from "./migration.ts"

export const passwordLinks: Migration = sql`
  create table _password_links (
    staff_id uuid primary key references staff,
    token_hash text not null unique,
    expires_at timestamptz not null
  );

  -- As a trigger, so that no way of changing a login can forget it.
  create function _void_password_link() returns trigger language plpgsql as $$
  begin
    delete from _password_links where staff_id = new.id;
    return null;
  end $$;

  create trigger void_password_link after update on staff for each row
    when ((old.password_hash, old.email, old.active) <> (new.password_hash, new.email, new.active))
    execute function _void_password_link();
`
