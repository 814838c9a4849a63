import { LitElement } from 'lit';

/** An element whose properties a framework can clear. */
export class BindableElement extends LitElement {
  /**
   * Vue writes `null` as `0` or `''` when a property holds a number or a string, and then removes
   * the attribute of that name. That second step tells it from a real zero.
   *
   * @internal
   */
  override removeAttribute(name: string): void {
    const own = this as Record<string, unknown>;
    const isProperty = (this.constructor as typeof LitElement).elementProperties.has(name);
    if (isProperty && !this.hasAttribute(name) && (own[name] === 0 || own[name] === '')) own[name] = null;
    super.removeAttribute(name);
  }
}
