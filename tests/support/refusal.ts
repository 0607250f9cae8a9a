/** The code and message of what `action` throws. Fails if it throws nothing. */
export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    return { code: error.code, message: error.message };
  }
  throw new Error('Expected a refusal.');
}
