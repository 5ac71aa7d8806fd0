/**
 * An answer that waits: `reached` settles when its request has come, and `open()` lets it go. `handler` gives `answer`,
 * and `pass` what it is given.
 */
export function gate(answer?) {
  let arrive;
  let open;
  const reached = new Promise((resolve) => (arrive = resolve));
  const opened = new Promise((resolve) => (open = resolve));
  const pass = async (given) => {
    arrive();
    await opened;
    return given;
  };
  return { handler: () => pass(answer), pass, reached, open };
}
