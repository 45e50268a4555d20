import FindMyWay from 'find-my-way';
import type { Context } from 'koa';
import type { Method } from './route.js';

declare module 'koa' {
  interface DefaultState {
    /** The path that the request's route was declared with, such as `/sign/:token`. */
    route?: string;
  }
}

export type RoutedContext = Context & { params: Record<string, string | undefined> };
export type Handler = (context: RoutedContext) => unknown;

const METHODS = ['HEAD', 'GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

/**
 * Finds a request's handler in a tree, since walking a list of some hundred routes took a tenth of a read.
 * A literal part of a path wins over a parameter. Letter case and a last slash make no difference.
 */
export class Router {
  readonly #tree = FindMyWay({
    caseSensitive: false,
    ignoreTrailingSlash: true,
    // A route's schema says what is too long, and why.
    maxParamLength: Number.POSITIVE_INFINITY,
  });

  on(method: Method, path: string, handler: Handler): void {
    this.#tree.on(method === 'GET' ? ['HEAD', 'GET'] : method, path, () => undefined, { path, handler });
  }

  /** Has the request answered by its route, or else by `otherwise`. */
  dispatch(context: Context, otherwise: (context: Context) => unknown): unknown {
    const found = this.#tree.find(context.method as Method, context.path);
    if (!found) return otherwise(context);

    const { path, handler }: { path: string; handler: Handler } = found.store;
    context.state.route = path;
    return handler(Object.assign(context, { params: found.params }));
  }

  methodsOf(path: string): string[] {
    return METHODS.filter((method) => this.#tree.find(method, path));
  }
}
