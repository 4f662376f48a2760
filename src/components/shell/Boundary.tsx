import { Component, type ReactNode } from 'react';
import { Button } from '../parts/Button.tsx';
import { Empty } from '../parts/Empty.tsx';

/** Stands in for a page that could not be drawn. */
export class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    if (!error) return this.props.children;
    const detail = error instanceof Error ? ` (${error.message})` : '';
    return (
      <main className="app">
        <Empty
          icon="alert"
          title="This screen could not be shown"
          text={`All that was saved is safe${detail}.`}
        >
          <Button look="primary" onClick={() => location.reload()}>
            Reload
          </Button>
        </Empty>
      </main>
    );
  }
}
