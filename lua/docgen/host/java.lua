--- Finds Java, and says how to run the host on it.
local message = require("docgen.message")

local M = {}

local OLDEST = 17

--- Returns the command: the option's, else `JAVA_HOME`'s, else the one on PATH.
---@return string
function M.find()
  local program = require("docgen.paths").program
  local chosen = require("docgen.config").host().java
  if chosen then
    chosen = vim.fs.normalize(chosen)
    local path = not chosen:find("/") and program(chosen) or chosen:find("/") and chosen
    if not path or vim.fn.executable(path) == 0 then
      message.refuse(("host.java: %s is not executable; point it at Java %d or newer"):format(chosen, OLDEST))
    end
    return path
  end
  local home = vim.env.JAVA_HOME and vim.fn.exepath(vim.env.JAVA_HOME .. "/bin/java") or ""
  return home ~= "" and home
    or program("java")
    or message.refuse(("Java was not found; install Java %d or newer, or set JAVA_HOME or host.java"):format(OLDEST))
end

--- Runs `java -version`, which is too slow for any path but a failure's.
---@param java string
---@return integer? major
function M.version(java)
  local result = vim.system({ java, "-version" }, { text = true }):wait(3000)
  local major, minor = ((result.stderr or "") .. (result.stdout or "")):match('version "(%d+)%.?(%d*)')
  return tonumber(major == "1" and minor or major)
end

--- Returns a message if this Java is too old.
---@param java string
---@return string?
function M.too_old(java)
  local version = M.version(java)
  if version and version < OLDEST then
    return ("%s is Java %d, but Java %d or newer is needed; install it, or set JAVA_HOME or host.java"):format(
      java,
      version,
      OLDEST
    )
  end
end

--- Returns the environment for a JVM. Options that are meant for the user's own programs could
--- print to the protocol's stream or clash with ours, and Java 17 reads paths by the locale.
---@return table<string, string>
function M.environment()
  local environment = vim.fn.environ()
  for _, name in ipairs({ "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS" }) do
    environment[name] = nil
  end
  if vim.fn.has("linux") == 1 and not vim.v.ctype:lower():match("utf%-?8") then
    environment.LC_ALL = "C.UTF-8"
  end
  return environment
end

---@param java string
---@param jar string
---@return string[]
function M.command(java, jar)
  local command = {
    java,
    -- Standard output is the protocol's alone.
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-XX:TieredStopAtLevel=1",
    -- A user makes few requests, so code is compiled early.
    "-XX:CompileThresholdScaling=0.25",
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-XX:-CreateCoredumpOnCrash",
    "-XX:ErrorFile=" .. require("docgen.paths").log() .. ".crash",
    -- The young part is always in use. The rest is touched only by a long file, and then spares collections.
    "-Xms32m",
    "-Xmn8m",
    "-Xmx512m",
    "--enable-native-access=ALL-UNNAMED",
    "-Ddocgen.cache=" .. require("docgen.paths").cache(),
  }
  if vim.fn.has("linux") == 1 then
    -- Reading the container's limits takes time, and the heap is sized here.
    command[#command + 1] = "-XX:-UseContainerSupport"
  end
  local archive = jar:gsub("%.jar$", ".jsa")
  if archive ~= jar and vim.uv.fs_stat(archive) then
    command[#command + 1] = "-XX:SharedArchiveFile=" .. archive
  end
  vim.list_extend(command, require("docgen.config").host().jvm_args or {})
  local language = require("docgen.config.catalog").for_filetype(vim.bo.filetype)
  return vim.list_extend(command, { "-cp", jar, "dev.docgen.rpc.Host", language and language.key })
end

return M
