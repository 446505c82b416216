--- The benchmark of `docgen check`: beside the bare parse of the same files, and on ten copies.
return function(setup, project, report)
  setup.run({ "mvn", "-q", "-B", "test-compile" }, { cwd = setup.root })
  local classes = ("%s/host/target/docgen.jar:%s/host/target/test-classes"):format(setup.root, setup.root)
  local launcher = setup.root .. "/scripts/docgen"

  --- Returns the seconds that a command takes, and its peak resident memory in MB.
  local function run(command)
    local start, peak, done = vim.uv.hrtime(), 0, false
    local process = vim.system(command, {}, function(result)
      done = result
    end)
    while not vim.wait(20, function()
      return done
    end) do
      local status = io.open(("/proc/%d/status"):format(process.pid))
      peak = math.max(peak, status and tonumber((status:read("*a") or ""):match("VmHWM:%s*(%d+)")) or 0)
      if status then
        status:close()
      end
    end
    assert(done.code <= 1, done.stderr)
    return (vim.uv.hrtime() - start) / 1e9, peak / 1024, done.stdout
  end

  local function measure(title, command, prepare)
    local memory
    local seconds = report.median(3, function()
      if prepare then
        prepare()
      end
      local elapsed
      elapsed, memory = run(command)
      return elapsed
    end)
    report.row(title, ("%.2f s"):format(seconds), ("%.0f MB"):format(memory))
  end

  local copies = vim.fn.tempname()
  vim.fn.mkdir(copies)
  for i = 1, 10 do
    setup.run({ "cp", "-R", project, copies .. "/" .. i })
  end
  local bare =
    { "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classes, "dev.docgen.cli.BareParse", project }
  report.heading(vim.trim(select(3, run(bare))), "Time", "Peak memory")
  measure("Bare parse", bare)
  measure("`docgen check`, first run", { launcher, "check", "--no-cache", project })
  measure("`docgen check` on ten copies", { launcher, "check", "--no-cache", copies })
  vim.env.XDG_CACHE_HOME = vim.fn.tempname()
  local files = vim.fn.glob(copies .. "/1/**/*.py", false, true)
  local again = { launcher, "check", copies .. "/1" }
  run(again)
  measure("A second run, with three files changed", again, function()
    for _ = 1, 3 do
      vim.fn.writefile({ "" }, files[math.random(#files)], "a")
    end
  end)
end
