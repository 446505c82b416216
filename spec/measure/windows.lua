--- See scripts/check-windows.
local setup = dofile(vim.fs.dirname(arg[0]) .. "/setup.lua")

local PLACES, SHORTEST = 40, 30
local ACTIONS = { "generate", "generate", "generate", "generate", "update", "format" }
local KINDS = { "func", "class", "type", "var" }

if #arg == 0 then
  io.stderr:write("usage: scripts/check-windows FOLDER...\n")
  os.exit(2)
end
setup.load_plugin()
require("docgen").setup({ host = { timeout = 60000 } })
local catalog, window = require("docgen.config.catalog"), require("docgen.request.window")
local parser, loaded = window.parser, {}

--- Gives Neovim the jar's grammar as its parser. Returns false if the language takes no window.
local function prepare(filetype)
  local language = catalog.for_filetype(filetype)
  if not language or language.window == false or not (language.grammar or language.parser) then
    return false
  end
  if language.grammar and not loaded[filetype] then
    local name = language.grammar:gsub("-", "_")
    local path = ("%s/parser/%s.so"):format(setup.parser_folder({ language.grammar }), language.grammar)
    loaded[filetype] = vim.treesitter.language.add(name, { path = path })
    vim.treesitter.language.register(name, filetype)
  end
  return true
end

local function answer(action, call, with_parser)
  window.parser = with_parser and parser or function() end
  local ok, reply = pcall(require("docgen.request").run, action, call)
  return ok and { reply.edits, reply.message } or reply
end

local total, differing = 0, 0
local function try(path, lines)
  vim.treesitter.get_parser():parse()
  for _ = 1, PLACES do
    local row = math.random(#lines)
    local action = ACTIONS[math.random(#ACTIONS)]
    local call = { pos = { row, math.random(0, #lines[row]) }, kind = KINDS[math.random(3 * #KINDS)] }
    total = total + 1
    if not vim.deep_equal(answer(action, call, true), answer(action, call, false)) then
      differing = differing + 1
      io.write(("%s:%d:%d: %s %s\n"):format(path, row, call.pos[2], action, call.kind or ""))
    end
  end
end

math.randomseed(1)
for _, folder in ipairs(arg) do
  local paths = vim.fs.find(function(_, directory)
    return not directory:match("node_modules") and not directory:match("/%.git")
  end, { path = folder, type = "file", limit = math.huge })
  for _, path in ipairs(paths) do
    local filetype = vim.filetype.match({ filename = path })
    local lines = filetype and prepare(filetype) and vim.fn.readfile(path) or {}
    if #lines >= SHORTEST then
      vim.cmd("silent noautocmd edit " .. vim.fn.fnameescape(path) .. " | noautocmd set filetype=" .. filetype)
      try(path, lines)
      vim.cmd("silent noautocmd bwipeout!")
    end
  end
end
io.write(("%d of %d answers differ without Neovim's parser\n"):format(differing, total))
os.exit(total > 0 and differing == 0 and 0 or 1, true)
