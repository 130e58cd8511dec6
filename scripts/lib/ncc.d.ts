declare module '@vercel/ncc' {
  export interface Options {
    cache?: false;
    esm?: boolean;
    externals?: Record<string, string>;
    assetBuilds?: boolean;
    filterAssetBase?: string;
    license?: string;
    minify?: boolean;
    quiet?: boolean;
    target?: string;
    transpileOnly?: boolean;
  }

  export default function ncc(
    entry: string,
    options: Options,
  ): Promise<{ code: string; assets: Record<string, { source: string | Buffer }> }>;
}
