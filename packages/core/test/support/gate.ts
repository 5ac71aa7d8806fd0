/** An answer that waits: `reached` settles when its request has come, and `open()` lets it go. */
export function gate(answer) {
  let arrive;
  let open;
  const reached = new Promise((resolve) => (arrive = resolve));
  const opened = new Promise((resolve) => (open = resolve));
  const handler = async () => {
    arrive();
    await opened;
    return answer;
  };
  return { handler, reached, open };
}
