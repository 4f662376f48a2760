export function KeyHints({ hints }: { hints: readonly (readonly [keys: string, meaning: string])[] }) {
  return (
    <p className="beside key-hints">
      {hints.map(([keys, meaning]) => (
        <span key={keys}>
          {keys.split(' ').map((key) => (
            <span key={key}>
              <kbd>{key}</kbd>{' '}
            </span>
          ))}
          {meaning}
        </span>
      ))}
    </p>
  );
}
