/** The entry points by which a contract's owner, administrator or minter is added or changed. */
const ROLE_CALL =
  /^(change_security|set_variables|register_admin|(grant|revoke|renounce)_role|(transfer|renounce)_(ownership|admin)|(set|change|add|grant)_(owner|admin|minter))$/;

export function changesRoles(entryPoint: string): boolean {
  return ROLE_CALL.test(entryPoint);
}
