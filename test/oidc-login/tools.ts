// The outside clients. Each is installed by the test file that needs it.
import path from 'node:path';
import { writeFiles } from '@pitcrew/local/testing';
import { exec, npmTool, provideTool, QUICK_GO } from '../support/tools.ts';

export const nodeSdks = () =>
  npmTool('cloud-sdks', {
    '@aws-sdk/credential-provider-node': '3.972.97',
    '@azure/identity': '4.14.1',
    'google-auth-library': '11.3.4',
  });

export { pythonClients } from '../support/moto.ts';

/** az without the SDKs of its hundred service commands, which take a gigabyte. `login`, `cloud` and `account` work. */
export async function azureCli() {
  const version = '2.91.0';
  const requirements = [
    `azure-cli-core==${version}`,
    'azure-mgmt-resource-subscriptions==1.0.0',
    'msrest==0.7.1',
    'azure-common==1.1.28',
  ];
  const folder = await provideTool('az', requirements, async (venv) => {
    await exec('python3', ['-m', 'venv', venv]);
    const install = (...args) => exec(path.join(venv, 'bin/pip'), ['install', '--quiet', '--no-compile', ...args]);
    await install(...requirements);
    await install('--no-deps', `azure-cli==${version}`);
  });
  return folder && { version, bin: path.join(folder, 'bin') };
}

const GO_KEY_ID = `package main
import ("context"; "fmt"; "github.com/aws/aws-sdk-go-v2/config")
func main() {
  loaded, err := config.LoadDefaultConfig(context.Background())
  if err != nil { panic(err) }
  keys, err := loaded.Credentials.Retrieve(context.Background())
  if err != nil { panic(err) }
  fmt.Println(keys.AccessKeyID)
}`;

/** A folder with `key-id`, which prints the access key that the Go SDK finds. */
export function goSdk() {
  const module = 'github.com/aws/aws-sdk-go-v2/config@v1.34.2';
  return provideTool('aws-go-sdk', [module, GO_KEY_ID], async (cwd) => {
    writeFiles(cwd, { 'main.go': GO_KEY_ID });
    for (const args of [['mod', 'init', 'key-id'], ['get', module], ['build']])
      await exec('go', args, { cwd, env: { ...process.env, ...QUICK_GO } });
  });
}

const JAVA_FILES = {
  'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version>
    <dependencies><dependency>
      <groupId>software.amazon.awssdk</groupId><artifactId>auth</artifactId><version>2.31.0</version>
    </dependency></dependencies></project>`,
  'KeyId.java': `import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
    public class KeyId { public static void main(String[] args) {
      System.out.println(DefaultCredentialsProvider.create().resolveCredentials().accessKeyId());
    } }`,
};

/** The same for the Java SDK: a folder with its jars and the class `KeyId`. */
export function javaSdk() {
  return provideTool('aws-java-sdk', JAVA_FILES, async (cwd) => {
    writeFiles(cwd, JAVA_FILES);
    const copy = ['dependency:copy-dependencies', `-DoutputDirectory=${cwd}`];
    await exec('mvn', ['-B', '-q', `-Dmaven.repo.local=${cwd}/repository`, ...copy], { cwd });
    await exec('javac', ['-cp', '*', 'KeyId.java'], { cwd });
  });
}
