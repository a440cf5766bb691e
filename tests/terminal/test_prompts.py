"""What the prompts of `ask` understand."""

from typer.testing import CliRunner

from mechwise import cli


def asked(lines, *arguments):
    return CliRunner().invoke(cli.app, ["ask", *arguments], input="\n".join(lines) + "\n", catch_exceptions=False)


def test_why_takes_a_label_as_the_command_does():
    shown = asked(["почему ширина шпонки", "выход"], "key", "--set", "torque=500", "--set", "shaft_diameter=50").stdout
    # GOST 23360 gives a key 14 mm wide for 44 to 50 mm.
    assert "key_width = 14 mm" in shown


def test_the_list_of_topics_can_be_left():
    result = asked(["quit"])
    assert result.exit_code == 1 and "Type one of the names" not in result.stdout
