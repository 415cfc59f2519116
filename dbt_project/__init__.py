"""The dbt project. It is a package only so that it is installed with the rest."""
