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
        var position = 0;
        return assignment.Quote == '\'' ? [new DotenvPart { Text = assignment.Text }] : Parse(assignment, ref position, depth: 0);
    }

    private static List<DotenvPart> Parse(DotenvAssignment assignment, ref int position, int depth)
    {
        var (text, parts, plain) = (assignment.Text, new List<DotenvPart>(), new StringBuilder());
        while (position < text.Length && (depth == 0 || text[position] != '}'))
        {
            if (text[position] == '\\' && Escape(assignment, position) is var (decoded, length))
            {
                plain.Append(decoded);
                position += length;
            }
            else if (text[position] == '$' && (Has(text, position + 1, "{") || EndOfName(text, position + 1) > position + 1))
            {
                parts.Add(new DotenvPart { Text = plain.ToString() });
                plain.Clear();
                parts.Add(ParseReference(assignment, ref position, depth));
            }
            else
            {
                plain.Append(text[position++]);
            }
        }

        parts.Add(new DotenvPart { Text = plain.ToString() });
        return parts;
    }

    private static (string Decoded, int Length)? Escape(DotenvAssignment assignment, int position)
    {
        var (text, isDouble) = (assignment.Text, assignment.Quote == '"');
        return DotenvAssignment.IsWindowsPath(text, 0) || position + 1 == text.Length
            ? null
            : text[position + 1] switch
            {
                '$' => ("$", 2),
                'n' when isDouble => ("\n", 2),
                'r' when isDouble && Has(text, position + 2, @"\n") => ("\r\n", 4),
                '"' or '\\' when isDouble => (text[position + 1].ToString(), 2),
                _ => null,
            };
    }

    private static DotenvPart ParseReference(DotenvAssignment assignment, ref int position, int depth)
    {
        var text = assignment.Text;
        var part = new DotenvPart { IsReference = true, IsBraced = Has(text, position + 1, "{") };
        var start = position + (part.IsBraced ? 2 : 1);
        var end = position = EndOfName(text, start);
        part.Text = text.Substring(start, end - start);
        if (!part.IsBraced)
        {
            return part;
        }

        if (Array.Find(Operators, candidate => Has(text, end, candidate)) is { } found)
        {
            position += found.Length;
            part.Operator = found;
            part.Operand =
                depth < MaxNesting
                    ? Parse(assignment, ref position, depth + 1)
                    : throw new FormatException($"Defaults nest deeper than the limit of {MaxNesting}. Use a variable for the inner ones.");
        }

        return part.Text.Length > 0 && Has(text, position++, "}")
            ? part
            : throw new FormatException(
                @"Write ${NAME}, ${NAME:-default}, ${NAME-default}, ${NAME:+other} or ${NAME:?message}. For plain text, use single quotes or write \$."
            );
    }

    private static bool Has(string text, int position, string expected) =>
        position <= text.Length && string.CompareOrdinal(text, position, expected, 0, expected.Length) == 0;

    private static int EndOfName(string text, int start)
    {
        var end = start;
        while (
            end < text.Length
            && (text[end] is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or '_' || (end > start && text[end] is >= '0' and <= '9'))
        )
        {
            end++;
        }

        return end;
    }
}
