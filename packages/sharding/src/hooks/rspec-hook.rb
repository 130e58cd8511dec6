# frozen_string_literal: true

# RSpec loads this by SPEC_OPTS. command/protocol.ts describes the messages.
# Every shard loads every file, as shared examples and `:focus` reach across files, and runs its own examples.
module PitcrewHook
  FOLDER = File.dirname(File.expand_path(__FILE__))
  QUESTIONS = File.join(FOLDER, 'questions')

  # One start of RSpec.
  class Start
    # These say what has started the runner.
    CALLER_VARIABLES = %w[TURBO_HASH NX_TASK_HASH NX_SKIP_NX_CACHE PITCREW_UNDIVIDED npm_lifecycle_script].freeze
    POLL_SECONDS = 0.002

    def initialize
      @id = new_id
      env = ENV.to_h.slice(*CALLER_VARIABLES)
      @question = { kind: 'start', id: @id, runner: 'rspec', root: Dir.pwd, args: ARGV.dup, env: env }
    end

    def ask_for_share(question)
      ask(@question.merge(question, isIsolated: false).compact)
    end

    def hide(paths)
      ask(kind: 'hide', paths: paths) unless paths.empty?
    end

    def record(*records)
      lines = records.map { |one| "#{as_json(one.compact)}\n" }
      File.write(File.join(FOLDER, 'records', "#{@id}.#{Process.pid}.jsonl"), lines.join, mode: 'ab')
    end

    def doubt(reason)
      record({ kind: 'doubt', reason: reason })
    end

    # A mistake of ours costs an unsplit run, and RSpec goes on.
    def guard
      yield
    rescue StandardError => e
      doubt("Pitcrew's hook for RSpec failed with #{e.inspect}") if File.directory?(QUESTIONS)
    end

    private

    def new_id
      Random.urandom(16).unpack1('H*')
    end

    def as_json(value)
      # Not sooner, as Bundler has to choose its version.
      require 'json'
      JSON.generate(value.transform_values { |one| one.is_a?(String) ? one.dup.force_encoding('UTF-8').scrub : one })
    end

    def ask(question)
      name = "#{new_id}.json"
      answer = File.join(FOLDER, 'answers', name)
      File.binwrite(File.join(QUESTIONS, "#{name}.part"), as_json(question))
      File.rename(File.join(QUESTIONS, "#{name}.part"), File.join(QUESTIONS, name))
      until File.exist?(answer)
        return nil unless File.directory?(QUESTIONS)

        sleep POLL_SECONDS
      end
      JSON.parse(File.read(answer, encoding: 'UTF-8'))
    end
  end

  # Gives the tests the environment of the plain command, so that a runner which they start is left alone.
  module Environment
    def self.clean
      { 'PATH' => 'bin', 'PYTHONPATH' => 'python' }.each do |name, ours|
        change(name) do |value|
          entries = value.split(File::PATH_SEPARATOR, -1)
          entries.reject { |entry| entry.tr('\\', '/') == File.join(FOLDER, ours) }.join(File::PATH_SEPARATOR)
        end
      end
      { 'NODE_OPTIONS' => 'preload.cjs', 'SPEC_OPTS' => 'rspec-hook.rb' }.each do |name, ours|
        # Only the end of the path is compared, as the rest may be escaped.
        tail = %r{#{Regexp.escape(File.basename(FOLDER))}[\\/]+#{Regexp.escape(ours)}}
        change(name) { |value| value.gsub(/\s?--require "[^"]*#{tail}"/, '') }
      end
    end

    def self.change(name)
      value = ENV.fetch(name, '')
      plain = yield value
      ENV[name] = plain.empty? ? nil : plain unless plain == value
    end
  end

  # Narrows the run to the share, and listens to RSpec's reporter.
  class Run
    def initialize
      @start = Start.new
      @root = Dir.pwd
      @cases = []
      @start.guard { Environment.clean }
    end

    def take_share
      @start.guard do
        next if RSpec.configuration.dry_run? || RSpec.current_example
        next @start.doubt('it starts RSpec several times in one process') if @has_asked

        @has_asked = true
        indivisible = '--only-failures goes by an earlier run' if RSpec.configuration.only_failures?
        @share = @start.ask_for_share(found: found, indivisible: indivisible)
        narrow if @share
      end
    end

    def example_finished(notification)
      @start.guard { @cases << describe_example(notification.example) }
    end

    def add_error(error, context)
      return if RSpec.current_example

      @start.guard do
        # Every shard has the errors of loading, and of the suite's hooks.
        failure = { kind: 'case', name: 'Error outside of a test', status: 'failed', seconds: 0, crashed: true }
        @cases << failure.merge(describe_error(error), support: true, message: "#{context}\n#{error.message}")
      end
    end

    def close(_notification)
      @start.guard do
        files = @share['files'].map { |file| { kind: 'file', file: file, seconds: 0, selected: @selected[file] } }
        @start.record(*files, *@cases, *describe_end)
        keep_from_judges if @share['isPart']
      end
    end

    private

    # That of the outermost group, so a shared example belongs to the file that includes it.
    def file_of(example_or_group)
      File.expand_path(example_or_group.metadata[:rerun_file_path], @root)
    end

    def groups
      RSpec.world.example_groups.flat_map(&:descendants)
    end

    def found
      given = RSpec.configuration.files_to_run.map { |file| File.expand_path(file, @root) }
      (given | groups.map { |group| file_of(group) }).sort
    end

    def narrow
      own = @share['files'].to_h { |file| [file, true] }
      has_examples = RSpec.world.example_count.positive?
      @selected = Hash.new(0)
      groups.each do |group|
        kept = group.filtered_examples.select { |example| own[file_of(example)] && !left_out?(example) }
        RSpec.world.filtered_examples[group] = kept
        kept.each { |example| @selected[file_of(example)] += 1 }
      end
      # Every shard sees all examples, so each can tell whether there are none at all.
      RSpec.configuration.fail_if_no_examples = false if has_examples && @share['isPart']
      RSpec.configuration.reporter.register_listener(self, :example_finished, :close)
    end

    # Whether the quarantine list keeps an example out of this run.
    def left_out?(example)
      names = @share['quarantine'][file_of(example)]
      return false unless names

      own_names = [example, *example.example_group.parent_groups].map { |one| one.metadata[:full_description].strip }
      (names.empty? || !(names & own_names).empty?) != @share['isApart']
    end

    def describe_example(example)
      result = example.execution_result
      status = result.status == :pending ? 'skipped' : result.status.to_s
      is_in_own_file = example.metadata[:file_path] == example.metadata[:rerun_file_path]
      line = example.metadata[:line_number] if is_in_own_file
      test = { kind: 'case', file: file_of(example), name: example.full_description, status: status, line: line }
      test[:seconds] = result.run_time || 0
      status == 'failed' ? test.merge(describe_error(example.exception)) : test
    end

    def describe_error(error)
      trace = RSpec.configuration.backtrace_formatter.format_backtrace(error.backtrace || [])
      { message: error.message, details: [error.message, *trace].join("\n") }
    end

    def describe_end
      has_failure = @cases.any? { |test| test[:status] == 'failed' }
      has_run_all = @cases.count { |test| !test[:crashed] } >= @selected.values.sum
      records = RSpec.world.non_example_failure && !has_failure ? [{ kind: 'fault' }] : []
      return records << { kind: 'stopped' } << { kind: 'end' } if has_failure && RSpec.configuration.fail_fast
      return records << { kind: 'end' } if has_run_all
      return records if has_failure

      records << { kind: 'doubt', reason: 'RSpec ends early, which keeps the later examples from running' }
    end

    def keep_from_judges
      start = @start
      outputs = RSpec.configuration.formatters.map { |formatter| formatter.output if formatter.respond_to?(:output) }
      reports = outputs.grep(File).map { |file| File.expand_path(file.path, @root) }
      at_exit { start.guard { start.hide(reports.select { |path| File.file?(path) }) } }
      keep_from_simplecov if defined?(SimpleCov) && SimpleCov.respond_to?(:run_exit_tasks!)
    end

    def keep_from_simplecov
      start = @start
      limits = %i[minimum_coverage minimum_coverage_by_file maximum_coverage_drop].map { |name| SimpleCov.send(name) }
      start.doubt('SimpleCov has a least coverage to check') if limits.any? { |one| one.is_a?(Hash) && !one.empty? }
      hiding = Module.new do
        define_method(:run_exit_tasks!) do
          super()
        ensure
          start.guard { start.hide([coverage_path]) }
        end
      end
      SimpleCov.singleton_class.prepend(hiding)
    end
  end

  # RSpec calls this when the files are loaded and its own filters are settled.
  module World
    def announce_filters
      super.tap { RUN.take_share }
    end
  end

  # For errors of loading and of hooks.
  module Reporter
    def notify_non_example_exception(error, context)
      RUN.add_error(error, context)
      super
    end
  end

  # An older version runs the plain way.
  is_known = defined?(RSpec::Core::Reporter) && RSpec::Core::Reporter.method_defined?(:notify_non_example_exception)
  if is_known && File.directory?(QUESTIONS) && (RUBY_VERSION.split('.').map(&:to_i) <=> [2, 6]) >= 0
    RUN = Run.new
    RSpec::Core::World.prepend(World)
    RSpec::Core::Reporter.prepend(Reporter)
  end
end
