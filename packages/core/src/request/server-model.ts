import type { DialectDefinition } from '../conditions/dialect.ts';
import type { Endpoint } from '../endpoints/best-match.ts';
import type { Roots } from '../endpoints/template.ts';
import type { BodyKey, Format, ResponseKey } from '../formats/format.ts';
import type { RequestOptions } from '../http/options.ts';
import type { Transport } from '../http/transport.ts';
import type { Mapping } from '../mapping/mapping.ts';
import type { Paging } from '../pagination/settings.ts';
import type { Row } from '../support/objects.ts';
import type { Includes } from './query-state.ts';
import type { Registry } from './registry.ts';
import type { Translation } from './translate.ts';

/** What requests need of a client. */
export interface Connection {
  readonly transport: Transport;
  readonly roots: Roots;
  readonly options: RequestOptions;
  readonly concurrency: number;
  readonly strictParams: boolean;
  readonly registry: Registry<unknown>;
  readonly translationListeners: Set<(translation: Translation) => void>;
  /** The cache tags of the model whose endpoint a URL fits. */
  tagsAt(url: URL): Iterable<string>;
}

/** The settings that say how a model's requests are written and its bodies are read. */
export interface ServerSettings {
  readonly itemsKey?: BodyKey;
  readonly itemKey?: BodyKey;
  readonly rowKey?: string | readonly (string | number)[];
  readonly errorKey?: ResponseKey;
  readonly orderKey?: string | ((fields: readonly string[]) => Row);
}

/** What requests need of a model: all that concerns its server, and nothing of its records. */
export interface ServerModel {
  readonly client: Connection;
  /** Unique among the client's models. */
  readonly serial: number;
  /** What messages call the model. */
  readonly label: string;
  /** The last word of its URLs, such as `books`. It names the model in caches, alike in every process. */
  readonly resourceName: string;
  /** Its own resource name, and those of the models that it extends or is extended by. They show the same records. */
  readonly invalidatedTags: Set<string>;
  readonly settings: ServerSettings;
  /** The client's and the model's, merged. */
  readonly options: RequestOptions;
  readonly endpoints: readonly Endpoint[];
  /** The server's names of all parameters in its endpoints. */
  readonly placeholders: ReadonlySet<string>;
  /** The name of the primary key in code. */
  readonly idName: string;
  /** The server's name for the primary key. */
  readonly idKey: string;
  readonly mapping: Mapping;
  readonly paging: Paging | undefined;
  readonly format: Format;
  readonly dialect: DialectDefinition;
  /** The dotted paths of those includes that the server can answer in the same response. */
  includePaths(includes: Includes): string[];
}
