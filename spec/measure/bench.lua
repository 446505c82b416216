--- See scripts/bench, and doc/performance.md for the method.
local here = vim.fs.dirname(arg[0])
local setup, Subject = dofile(here .. "/setup.lua"), dofile(here .. "/subject.lua")

local DOCGEN =
  { name = "docgen", folder = setup.root, setup = "vim.cmd.runtime('plugin/docgen.lua')", run = "vim.cmd.Codedocs()" }
local PEERS = {
  neogen = { setup = "require('neogen').setup({})", run = "require('neogen').generate()" },
  codedocs = { setup = "require('codedocs')", run = "require('codedocs').generate()" },
}

local tools, flags = { DOCGEN }, {}
while arg[1] do
  local word = table.remove(arg, 1)
  if vim.startswith(word, "--") then
    flags[word] = table.remove(arg, 1)
  else
    local name = vim.uv.fs_stat(word .. "/lua/neogen") and "neogen" or "codedocs"
    assert(vim.uv.fs_stat(word .. "/lua/" .. name), word .. " is no checkout of neogen or codedocs.nvim")
    tools[#tools + 1] = vim.tbl_extend("force", PEERS[name], { name = name, folder = word })
  end
end

-- Two floors: what a command costs if the host takes no time, and what Neovim's own snippet does.
vim.list_extend(tools, {
  vim.tbl_extend("force", DOCGEN, {
    name = "The shim alone",
    setup = DOCGEN.setup .. [[
      local rpc = require("docgen.rpc")
      local call, reply = rpc.call, nil
      rpc.call = function(...)
        reply = reply or call(...)
        return reply
      end
    ]],
  }),
  vim.tbl_extend("force", DOCGEN, {
    name = "`vim.snippet.expand` alone",
    run = [[
      _G.snippet = _G.snippet or require("docgen.request").run("generate", {}).edits[1].snippet
      vim.snippet.expand(_G.snippet)
    ]],
  }),
})

local FUNCTIONS = dofile(here .. "/functions.lua")
local parsers = setup.parser_folder(vim.tbl_keys(FUNCTIONS))

local function row(...)
  io.write("| ", table.concat({ ... }, " | "), " |\n")
  io.flush()
end

local function heading(...)
  io.write("\n")
  row(...)
  row(("--- | "):rep(select("#", ...) - 1) .. "---")
end

local function middle(times)
  table.sort(times)
  return times[math.ceil(#times / 2)]
end

local function median(count, measure)
  local times = {}
  for i = 1, count do
    times[i] = measure()
  end
  return middle(times)
end

local function ms(value)
  return (value < 20 and "%.2f ms" or "%.0f ms"):format(value)
end

--- Returns a file of `count` functions of eight lines, and a cursor on the middle one's name.
local function source(filetype, count)
  local template, opener, closer = unpack(FUNCTIONS[filetype])
  local lines = { opener }
  local cursor = { #lines + 8 * math.floor(count / 2) + 1, 6 }
  for i = 1, count do
    vim.list_extend(lines, vim.split(template:gsub("#", i), "\n"))
  end
  lines[#lines + 1] = closer
  return lines, cursor
end

--- Returns the text of a language's first case that only adds comments, and a cursor at the first.
local function sample(key)
  local files = vim.tbl_filter(function(file)
    -- These hold rare syntax, which is parsed twice.
    return not vim.list_contains({ "grammar.case", "macros.case" }, vim.fs.basename(file))
  end, vim.fn.glob(setup.root .. "/spec/cases/" .. key .. "/*.case", false, true))
  for _, file in ipairs(files) do
    for case in vim.gsplit("\n" .. table.concat(vim.fn.readfile(file), "\n"), "\n=== ") do
      local body = case:match("^[^\n]*\n:%%?Codedocs(\n[ +].*)")
      if body and body:find("\n+", 1, true) and not body:find("\n%-") then
        local lines, cursor = {}, nil
        for line in body:gsub("‸", ""):gmatch("\n([^\n]*)") do
          if vim.startswith(line, "+") then
            cursor = cursor or { #lines + 1, 0 }
          else
            lines[#lines + 1] = line:sub(2)
          end
        end
        return lines, cursor
      end
    end
  end
end

local function compare(title, measure)
  local cells = { title }
  for _, tool in ipairs(tools) do
    local subject = Subject.start(tool, parsers)
    local ok, result = pcall(measure, subject)
    assert(ok or tool ~= DOCGEN, result)
    cells[#cells + 1] = ok and ms(result) or "fails"
    subject:stop()
  end
  row(unpack(cells))
end

local function warm(subject, filetype, count, prepare)
  local lines, cursor = source(filetype, count)
  subject:open(filetype, lines)
  local function once()
    prepare(lines)
    return subject:time(cursor)
  end
  once()
  vim.wait(1500)
  median(10, once)
  return median(101, once)
end

local sections = {}

function sections.compared()
  heading(
    "Case",
    unpack(vim.tbl_map(function(tool)
      return tool.name
    end, tools))
  )
  for _, case in ipairs({ { "python", 15 }, { "python", 800 }, { "python", 8000 }, { "java", 625 } }) do
    compare(("Warm, parsed, %d lines of %s"):format(case[2] * 8, case[1]), function(subject)
      return warm(subject, case[1], case[2], function()
        subject:parse()
      end)
    end)
  end
  compare("Commands 2 to 10 of a new Neovim, a second apart", function(subject)
    local lines, cursor = source("python", 800)
    subject:open("python", lines)
    local function once()
      subject:parse()
      vim.wait(1000)
      return subject:time(cursor)
    end
    once()
    return median(9, once)
  end)
  compare("Warm, not yet parsed, 6400 lines of python", function(subject)
    return warm(subject, "python", 800, function(lines)
      subject:open("python", lines)
    end)
  end)
end

function sections.sizes()
  heading("Warm, parsed", "120 lines", "6,400 lines", "64,000 lines")
  for filetype in vim.spairs(FUNCTIONS) do
    local cells = { filetype }
    for _, count in ipairs({ 15, 800, 8000 }) do
      local subject = Subject.start(DOCGEN, parsers)
      cells[#cells + 1] = ms(warm(subject, filetype, count, function()
        subject:parse()
      end))
      subject:stop()
    end
    row(unpack(cells))
  end
end

function sections.alone()
  heading("Case", "docgen")
  local subject = Subject.start(DOCGEN)
  local _, cursor = source("python", 15)
  for _, filetype in ipairs({ "python", "java" }) do
    row(
      "After an edit, no Neovim parser, 6400 lines of " .. filetype,
      ms(warm(subject, filetype, 800, function()
        subject:lua(
          "vim.api.nvim_buf_set_lines(0, 9, 9, true, { '' }); vim.api.nvim_buf_set_lines(0, 9, 10, true, {}); vim.o.undolevels = vim.o.undolevels"
        )
        subject:lua("vim.api.nvim_buf_set_text(0, 1, -1, 1, -1, { ' ' })")
      end))
    )
  end
  subject:stop()

  row(
    "`:%Codedocs` on 1000 functions, second command of a host",
    ms(median(5, function()
      local fresh = Subject.start(DOCGEN)
      fresh:open("python", (source("python", 1000)))
      fresh:time(cursor)
      local elapsed = fresh:time(cursor, "vim.cmd('%Codedocs')")
      fresh:stop()
      return elapsed
    end))
  )
  row(
    "Added to Neovim's start-up",
    ms(median(21, function()
      local log = vim.fn.tempname()
      setup.run({
        vim.v.progpath,
        "--clean",
        "--headless",
        "--cmd",
        "set rtp^=" .. vim.fn.fnameescape(setup.root),
        "--startuptime",
        log,
        "+q",
      })
      return tonumber(
        table.concat(vim.fn.readfile(log), "\n"):match("([%d.]+)%s+[%d.]+: sourcing [^\n]*plugin/docgen.lua")
      )
    end))
  )

  subject = Subject.start(DOCGEN, parsers)
  subject:open("python", (source("python", 800)))
  subject:parse()
  for _, count in ipairs({ 1, 10000 }) do
    subject:lua(
      "for i = 1, ... do require('docgen.request').run('generate', { pos = { i * 8 % 6400 + 1, 6 } }) end",
      count
    )
    local kilobytes = setup.run({ "ps", "-o", "rss=", "-p", subject:lua("return require('docgen').status().pid") })
    row(("Host's resident memory after %d requests"):format(count), ("%.0f MB"):format(tonumber(kilobytes) / 1024))
  end
  subject:stop()
end

function sections.first()
  heading("First call", "JVM start included", "With `host.prewarm`")
  setup.load_plugin()
  local catalog = require("docgen.config.catalog")
  local languages = vim.tbl_filter(function(language)
    -- A language whose parser users install themselves is left out.
    return language.styles ~= nil and not language.parser_optional
  end, vim.iter(catalog.names("data/languages")):map(catalog.language):totable())
  local function first(language, prewarm)
    local lines, cursor = sample(language.key)
    local subject = Subject.start(DOCGEN)
    subject:lua("require('docgen').setup({ host = { prewarm = ... } })", prewarm)
    subject:open(language.filetypes[1], lines)
    vim.wait(prewarm and 1500 or 0)
    local elapsed = subject:time(cursor)
    subject:stop()
    return elapsed
  end
  -- The languages take turns, so that a busy moment of the machine does not fall on one alone.
  local function in_turns(rounds, prewarm)
    local times = {}
    for round = 1, rounds do
      for i, language in ipairs(languages) do
        times[i] = times[i] or {}
        times[i][round] = first(language, prewarm)
      end
    end
    return vim.tbl_map(middle, times)
  end
  local cold, warmed = in_turns(5, false), in_turns(3, true)
  for i, language in ipairs(languages) do
    row(language.name, ms(cold[i]), ms(warmed[i]))
  end
end

function sections.live()
  dofile(here .. "/live.lua")(setup, function()
    return Subject.start(DOCGEN)
  end, flags["--project"], { heading = heading, row = row, median = median })
end

function sections.check()
  if flags["--project"] then
    dofile(here .. "/check.lua")(setup, flags["--project"], { heading = heading, row = row, median = median })
  end
end

for _, name in ipairs({ "compared", "sizes", "alone", "first", "live", "check" }) do
  if name:match(flags["--only"] or "") then
    sections[name]()
  end
end
