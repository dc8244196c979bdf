import type { Topic } from '../lib/model/handbook';
import { renderTree } from './prose';

export function Drawing({ topic, className }: { topic: Topic; className: string }) {
  return (
    <span aria-hidden="true" className={`drawing block aspect-5/3 bg-desk ${className}`}>
      {topic.drawing && renderTree(topic.drawing)}
    </span>
  );
}
