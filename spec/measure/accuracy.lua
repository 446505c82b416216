--- See scripts/accuracy. A judge reads paths on its input. For each file it prints "file", the path
--- and a digest of the code without comments; for each function "function", its line, its byte
--- column, its parameters, and those that its attached doc comment names, or "-" for no comment.
local setup = dofile(vim.fs.dirname(arg[0]) .. "/setup.lua")

local ECMA = { "node", setup.root .. "/spec/measure/judge.js" }
local LANGUAGES = {
  python = { pattern = "%.py$", judge = { "python3", setup.root .. "/spec/measure/judge.py" } },
  java = { pattern = "%.java$", judge = { "java", setup.root .. "/host/src/test/java/dev/docgen/measure/Judge.java" } },
  javascript = { pattern = "%.[cm]?js$", judge = ECMA },
  typescript = { pattern = "%.ts$", judge = ECMA },
}

local name, folder = arg[1], arg[2]
local language = LANGUAGES[name]
if not language or vim.fn.isdirectory(folder or "") == 0 then
  io.stderr:write("usage: scripts/accuracy python|java|javascript|typescript FOLDER\n")
  os.exit(2)
end

local function judge(paths)
  local files, file = {}, nil
  for line in vim.gsplit(setup.run(language.judge, { stdin = paths }), "\n", { trimempty = true }) do
    local fields = vim.split(line, "\t")
    if fields[1] == "file" then
      file = { digest = fields[3] }
      files[fields[2]] = file
    else
      table.insert(
        file,
        { row = tonumber(fields[2]), column = tonumber(fields[3]), wanted = fields[4], named = fields[5] }
      )
    end
  end
  return files
end

--- Documents from the bottom up, so that the places above stay true. Returns the new file's path.
local function document(path, functions, with_parser)
  vim.cmd("silent noautocmd edit " .. vim.fn.fnameescape(path))
  vim.bo.filetype, vim.bo.readonly = name, false
  require("docgen.request.window").parser = with_parser and vim.treesitter.get_parser or function() end
  for i = #functions, 1, -1 do
    if functions[i].named == "-" then
      vim.api.nvim_win_set_cursor(0, { functions[i].row, functions[i].column })
      vim.cmd.Codedocs()
    end
  end
  local copy = vim.fn.tempname() .. vim.fs.basename(path)
  vim.cmd("silent noautocmd write " .. vim.fn.fnameescape(copy) .. " | silent noautocmd bwipeout!")
  return copy
end

setup.load_plugin()
vim.opt.runtimepath:append(setup.parser_folder({ name }))
require("docgen").setup({ host = { timeout = 60000 } })

local paths = vim.fs.find(function(file, directory)
  return file:match(language.pattern) and not directory:match("node_modules")
end, { path = folder, type = "file", limit = math.huge })
local before, copies, differing = judge(paths), {}, 0
for path, functions in pairs(before) do
  copies[path] = document(path, functions, true)
  if not vim.deep_equal(vim.fn.readfile(copies[path]), vim.fn.readfile(document(path, functions, false))) then
    differing = differing + 1
    io.write(path, ": differs without Neovim's parser\n")
  end
end

local after, total, right, damaged = judge(vim.tbl_values(copies)), 0, 0, 0
for path, functions in vim.spairs(before) do
  local result = after[copies[path]] or {}
  if result.digest ~= functions.digest then
    damaged = damaged + 1
    io.write(path, ": the code changed\n")
  end
  for i, old in ipairs(functions) do
    local named = result[i] and result[i].named
    if old.named == "-" then
      total, right = total + 1, right + (named == old.wanted and 1 or 0)
      if named ~= old.wanted then
        io.write(("%s:%d: wanted (%s), got (%s)\n"):format(path, old.row, old.wanted, named))
      end
    end
  end
end
local share = 100 * right / math.max(total, 1)
io.write(("%d files, %d of %d functions right (%.2f%%), "):format(vim.tbl_count(before), right, total, share))
io.write(("%d files with changed code, %d that differ without Neovim's parser\n"):format(damaged, differing))
os.exit(total > 0 and share >= 99.5 and damaged + differing == 0 and 0 or 1, true)
