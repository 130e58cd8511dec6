import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { describeWith, exec, provideTool, sandbox } from '../support/index.ts';
import { SLOW, slowTest } from '../support/tiers.ts';
import { expectVerdict, filesOf, reported } from './support.ts';
import { writeFiles } from '@pitcrew/local/testing';
import { parse } from 'yaml';

const POM = `<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version>
  <properties><maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>
  <dependencies><dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency></dependencies>
  <build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><version>3.2.5</version></plugin></plugins></build>
</project>`;
const source = (name, body) => `package p; public class ${name} { @org.junit.Test public void works() { ${body} } }`;
const project = (body) => ({
  'pom.xml': POM,
  'src/test/java/p/ATest.java': source('ATest', ''),
  'src/test/java/p/BTest.java': source('BTest', body),
});

const maven =
  SLOW &&
  (await provideTool('maven', POM, async (cwd) => {
    writeFiles(cwd, project(''));
    await exec('mvn', ['-B', '-q', `-Dmaven.repo.local=${cwd}/repository`, 'test'], { cwd });
  }));

describeWith(maven)('Maven', () => {
  slowTest("the manual's recipe runs each class once", async () => {
    const recipe = /```yaml\n(files: [^`]*surefire[^`]*)```/.exec(readFileSync('docs/sharding.md', 'utf8'))[1];
    const { shards, merge } = await expectVerdict('failure', await sandbox(), {
      files: {
        ...project('org.junit.Assert.fail();'),
        '.mvn/maven.config': `-o\n-llr\n-Dmaven.repo.local=${maven}/repository\n`,
      },
      inputs: parse(recipe),
      plain: 'mvn -B test',
    });
    expect(shards.map((shard) => filesOf(shard).length)).toEqual([1, 1]);
    expect(reported(merge)).toEqual([
      'src/test/java/p/ATest.java: works: passed',
      'src/test/java/p/BTest.java: works: failed',
    ]);
  });
});
