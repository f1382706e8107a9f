using System;
using System.Collections.Generic;
using System.Text;

namespace IocLink.Generated;

/// <summary>A piece of a value: plain text, or a reference such as <c>${NAME:-default}</c>.</summary>
public sealed class DotenvPart
{
    public const int MaxNesting = 32;

    private static readonly string[] Operators = [":-", ":+", ":?", "-"];

    /// <summary>The text, or the name that is referred to.</summary>
    public string Text { get; private set; } = "";

    public bool IsReference { get; private set; }

    public bool IsBraced { get; private set; }

    public string Operator { get; private set; } = "";

    public IReadOnlyList<DotenvPart> Operand { get; private set; } = [];

    /// <exception cref="FormatException">A reference is malformed.</exception>
    public static List<DotenvPart> Parse(DotenvAssignment assignment)
    {
        if (assignment.Quote == '\'')
        {
            return [new DotenvPart { Text = assignment.Text }];
        }

        var position = 0;
        return Parse(assignment, ref position, depth: 0);
    }

    private static List<DotenvPart> Parse(DotenvAssignment assignment, ref int position, int depth)
    {
        var text = assignment.Text;
        var parts = new List<DotenvPart>();
        var plain = new StringBuilder();
        while (position < text.Length)
        {
            var endsOperand = depth > 0 && text[position] == '}';
            if (endsOperand)
            {
                break;
            }

            if (EscapeAt(assignment, position) is { } escape)
            {
                plain.Append(escape.Decoded);
                position += escape.Length;
            }
            else if (StartsReference(text, position))
            {
                parts.Add(new DotenvPart { Text = plain.ToString() });
                plain.Clear();
                parts.Add(ParseReference(assignment, ref position, depth));
            }
            else
            {
                plain.Append(text[position]);
                position++;
            }
        }

        parts.Add(new DotenvPart { Text = plain.ToString() });
        return parts;
    }

    private static (string Decoded, int Length)? EscapeAt(DotenvAssignment assignment, int position)
    {
        var text = assignment.Text;
        if (text[position] != '\\' || position + 1 == text.Length)
        {
            return null;
        }

        if (DotenvAssignment.IsWindowsPath(text, 0))
        {
            return null;
        }

        var isDoubleQuoted = assignment.Quote == '"';
        var escaped = text[position + 1];
        return escaped switch
        {
            '$' => ("$", 2),
            'n' when isDoubleQuoted => ("\n", 2),
            'r' when isDoubleQuoted && Has(text, position, @"\r\n") => ("\r\n", 4),
            '"' or '\\' when isDoubleQuoted => (escaped.ToString(), 2),
            _ => null,
        };
    }

    private static bool StartsReference(string text, int position)
    {
        if (text[position] != '$' || position + 1 == text.Length)
        {
            return false;
        }

        var next = text[position + 1];
        return next == '{' || IsNameStart(next);
    }

    private static DotenvPart ParseReference(DotenvAssignment assignment, ref int position, int depth)
    {
        var text = assignment.Text;
        var isBraced = Has(text, position, "${");
        position += isBraced ? "${".Length : "$".Length;
        var name = NameAt(text, position);
        position += name.Length;
        var reference = new DotenvPart
        {
            Text = name,
            IsReference = true,
            IsBraced = isBraced,
        };
        if (!isBraced)
        {
            return reference;
        }

        if (OperatorAt(text, position) is { } found)
        {
            if (depth >= MaxNesting)
            {
                throw new FormatException($"Defaults nest deeper than the limit of {MaxNesting}. Use a variable for the inner ones.");
            }

            position += found.Length;
            reference.Operator = found;
            reference.Operand = Parse(assignment, ref position, depth + 1);
        }

        if (name.Length == 0 || !Has(text, position, "}"))
        {
            throw new FormatException(
                "Write ${NAME}, ${NAME:-default}, ${NAME-default}, ${NAME:+other} or ${NAME:?message}. "
                    + @"For plain text, use single quotes or write \$."
            );
        }

        position++;
        return reference;
    }

    private static string? OperatorAt(string text, int position) => Array.Find(Operators, candidate => Has(text, position, candidate));

    private static bool Has(string text, int position, string expected) =>
        position <= text.Length && string.CompareOrdinal(text, position, expected, 0, expected.Length) == 0;

    /// <summary>Empty if no name starts there.</summary>
    private static string NameAt(string text, int start)
    {
        if (start == text.Length || !IsNameStart(text[start]))
        {
            return "";
        }

        var end = start + 1;
        while (end < text.Length && IsNamePart(text[end]))
        {
            end++;
        }

        return text.Substring(start, end - start);
    }

    private static bool IsNameStart(char c) => c is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or '_';

    private static bool IsNamePart(char c) => IsNameStart(c) || c is >= '0' and <= '9';
}
